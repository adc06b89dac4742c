import type { EventOf, InputOf, TaskName, ValueOf } from "./tasks.ts";
import type { Message } from "./worker.ts";

const SIZE = Math.min(Math.max(navigator.hardwareConcurrency || 2, 2), 8);
/** A solve cannot be interrupted. A stale one gets this many milliseconds to end, before its warm worker is given up. */
const GRACE = 200;

interface Job {
  start(worker: Worker): void;
}

const idle: Worker[] = [];
const waiting: Job[] = [];
let busy = 0;

function spawn(): Worker {
  return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
}

function dispatch(): void {
  while (busy < SIZE && waiting.length > 0) {
    busy++;
    (waiting.shift() as Job).start(idle.pop() ?? spawn());
  }
}

// A second one loads while the first answers the page's first question.
idle.push(spawn(), spawn());

export interface TaskOptions<Name extends TaskName> {
  readonly signal?: AbortSignal;
  readonly onEvent?: (event: EventOf<Name>) => void;
}

/** Runs a task in a worker. Once it is aborted, it neither emits nor settles. */
export function perform<Name extends TaskName>(
  name: Name,
  input: InputOf<Name>,
  { signal, onEvent }: TaskOptions<Name> = {},
): Promise<ValueOf<Name>> {
  return new Promise((resolve, reject) => {
    const job: Job = {
      start(worker) {
        let timer: number | undefined;
        const release = (isSound: boolean): void => {
          clearTimeout(timer);
          signal?.removeEventListener("abort", giveUp);
          worker.onmessage = worker.onerror = null;
          if (isSound) idle.push(worker);
          else worker.terminate();
          busy--;
          dispatch();
        };
        const giveUp = (): void => {
          timer = setTimeout(release, GRACE, false);
        };
        signal?.addEventListener("abort", giveUp);
        worker.onmessage = ({ data }: MessageEvent<Message>): void => {
          if (!("event" in data)) release(true);
          if (signal?.aborted) return;
          if ("event" in data) onEvent?.(data.event as EventOf<Name>);
          else if ("error" in data) reject(new Error(data.error));
          else resolve(data.value as ValueOf<Name>);
        };
        worker.onerror = ({ message }): void => {
          release(false);
          reject(
            new Error(`The solver could not run: ${message ?? "its files did not load"}. Reload the page.`),
          );
        };
        worker.postMessage({ name, input });
      },
    };
    signal?.addEventListener("abort", () => waiting.includes(job) && waiting.splice(waiting.indexOf(job), 1));
    waiting.push(job);
    dispatch();
  });
}
