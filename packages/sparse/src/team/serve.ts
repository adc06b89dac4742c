import { factorTask } from "../kernels.ts";
import { multiplyTask } from "../multiply-task.ts";
import {
  BELL,
  busySlot,
  fail,
  MESSAGES,
  type Message,
  OPEN_JOB,
  takeItems,
  throwIfFailed,
  waitWhile,
} from "./board.ts";
import type { Task, Thread, Work } from "./types.ts";

/** A worker's global scope, or its end of a channel. */
export interface WorkerPort {
  onmessage: ((event: MessageEvent) => void) | null;
  close(): void;
}

export interface ServeOptions {
  /** Called when a job has been dropped. An idle worker never collects garbage unless it is made to. */
  collectGarbage?: () => void;
}

/**
 * Gives this worker over to a team, for the sparse solver's tasks and any others.
 * Returns a function to call if the worker is about to exit, so that the team need not wait for it.
 */
export function serve(
  port: WorkerPort,
  tasks: readonly Task<never>[] = [],
  { collectGarbage }: ServeOptions = {},
): () => void {
  const known = [factorTask, multiplyTask, ...tasks];
  let member: Member | undefined;
  port.onmessage = ({ data: message }: MessageEvent<Message>) => {
    if (message.kind === "close") return port.close();
    if (message.kind === "join") member = new Member(message.board, message.index);
    else if (message.kind === "release") member?.drop(message.job, collectGarbage);
    else member?.add(message.job, findTask(known, message.task), message.data);
    member?.attend();
  };
  return () => member?.abandon();
}

function findTask(tasks: readonly Task<never>[], name: string): Task<never> {
  const task = tasks.find((candidate) => candidate.name === name);
  if (!task) throw new Error(`This worker has no task named "${name}": add it to the tasks it serves.`);
  return task;
}

class Member implements Thread {
  readonly index: number;
  readonly #board: Int32Array;
  readonly #jobs = new Map<number, Work>();
  #messages = 0;

  constructor(board: Int32Array, index: number) {
    this.#board = board;
    this.index = index;
  }

  waitFor(flags: Int32Array, index: number): void {
    waitWhile(flags, index, 0, () => throwIfFailed(this.#board));
  }

  add(job: number, task: Task<never>, data: unknown): void {
    this.#messages++;
    this.#jobs.set(job, task.prepare(data as never, this));
  }

  drop(job: number, collectGarbage?: () => void): void {
    this.#messages++;
    this.#jobs.delete(job);
    collectGarbage?.();
  }

  /** Takes part in rounds until a message is due, which only the event loop can deliver. */
  attend(): void {
    for (;;) {
      const bell = Atomics.load(this.#board, BELL);
      if (Atomics.load(this.#board, MESSAGES) > this.#messages) return;
      this.#takePart();
      waitWhile(this.#board, BELL, bell);
    }
  }

  abandon(): void {
    if (Atomics.load(this.#board, busySlot(this.index)) === 0) return;
    fail(this.#board, "it exited in the middle of its work.");
    this.#leaveRound();
  }

  #takePart(): void {
    if (Atomics.load(this.#board, OPEN_JOB) === 0) return;
    Atomics.store(this.#board, busySlot(this.index), 1);
    try {
      const work = this.#jobs.get(Atomics.load(this.#board, OPEN_JOB));
      if (work) takeItems(this.#board, work);
    } catch (error) {
      fail(this.#board, String(error));
    }
    this.#leaveRound();
  }

  #leaveRound(): void {
    Atomics.store(this.#board, busySlot(this.index), 0);
    Atomics.notify(this.#board, busySlot(this.index));
  }
}
