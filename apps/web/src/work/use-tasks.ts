// A component says which tasks it wants. Those that nobody wants any more are cancelled, and finished ones are kept a while.
import { useEffect, useMemo, useReducer, useState } from "preact/hooks";
import { perform } from "./pool.ts";
import type { EventOf, InputOf, TaskName, ValueOf } from "./tasks.ts";

const MOST_KEPT = 150;
/** Of displacements in all the frames that are kept: some 200 MB, with their fields. */
const MOST_NUMBERS = 1e7;
/** The least milliseconds between two redrawings for news from the workers. */
const PACE = 250;

export interface Outcome<Name extends TaskName> {
  readonly events: EventOf<Name>[];
  done: boolean;
  value?: ValueOf<Name>;
  error?: string;
}

interface Entry {
  readonly outcome: Outcome<TaskName>;
  readonly watchers: Set<() => void>;
  readonly controller: AbortController;
}

const entries = new Map<string, Entry>();
const identities = new WeakMap<Uint8Array, number>();
let identity = 0;

function keyOf(value: unknown): string {
  return JSON.stringify(value, (_, entry) => {
    if (!(entry instanceof Uint8Array)) return entry;
    if (!identities.has(entry)) identities.set(entry, identity++);
    return identities.get(entry);
  });
}

function begin(name: TaskName, input: InputOf<TaskName>): Entry {
  const entry: Entry = {
    outcome: { events: [], done: false },
    watchers: new Set(),
    controller: new AbortController(),
  };
  const { outcome, watchers, controller } = entry;
  const tell = (news: Partial<Outcome<TaskName>>): void => {
    Object.assign(outcome, news);
    for (const watcher of watchers) watcher();
  };
  const onEvent = (event: EventOf<TaskName>): void => {
    outcome.events.push(event);
    tell({});
  };
  perform(name, input, { signal: controller.signal, onEvent }).then(
    (value) => tell({ value, done: true }),
    ({ message }) => tell({ error: message, done: true }),
  );
  return entry;
}

function tidy(): void {
  let [count, numbers] = [0, 0];
  for (const [key, { outcome, watchers, controller }] of [...entries].reverse()) {
    for (const { frame } of outcome.events) numbers += frame.displacement.length;
    const hasRoom = ++count <= MOST_KEPT && numbers <= MOST_NUMBERS;
    if (watchers.size > 0 || (outcome.done && hasRoom)) continue;
    controller.abort();
    entries.delete(key);
  }
}

/** The list is a new one whenever there is news, and otherwise the same. */
export function useTasks<Name extends TaskName>(
  name: Name,
  inputs: readonly InputOf<Name>[],
): Outcome<Name>[] {
  const [version, refresh] = useReducer<number, void>((count) => count + 1, 0);
  const keys = inputs.map((input) => keyOf([name, input]));
  const all = keys.join();
  useEffect(() => {
    let timer: number | undefined;
    const watcher = (): void => {
      const isOver = own.every(({ outcome }) => outcome.done);
      if (timer !== undefined && !isOver) return;
      clearTimeout(timer);
      timer = setTimeout(
        () => {
          timer = undefined;
          refresh();
        },
        isOver ? 0 : PACE,
      );
    };
    const own = keys.map((key, k) => {
      const entry = entries.get(key) ?? begin(name, inputs[k]);
      entries.delete(key);
      entries.set(key, entry);
      entry.watchers.add(watcher);
      return entry;
    });
    refresh();
    return () => {
      clearTimeout(timer);
      for (const { watchers } of own) watchers.delete(watcher);
      // The next effect may want the same tasks.
      setTimeout(tidy);
    };
  }, [all]);
  return useMemo(
    () => keys.map((key) => (entries.get(key)?.outcome ?? { events: [], done: false }) as Outcome<Name>),
    [all, version],
  );
}

export function useTask<Name extends TaskName>(name: Name, input: InputOf<Name>): Outcome<Name> {
  return useTasks(name, [input])[0];
}

/** The value once it has stayed the same for some milliseconds, and whether that is so now. */
export function useSettled<Value>(value: Value, delay: number): [settled: Value, isSettled: boolean] {
  const [settled, settle] = useState(value);
  const key = keyOf(value);
  useEffect(() => {
    const timer = setTimeout(() => settle(value), delay);
    return () => clearTimeout(timer);
  }, [key]);
  return [settled, key === keyOf(settled)];
}
