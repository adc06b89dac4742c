import { DEFAULT_THREADS, MOST_THREADS } from "isochor/internal";
import { Tinypool } from "tinypool";
import { SweepError } from "../errors.ts";
import { unsolved } from "../outcome.ts";
import type { Runner } from "./job.ts";

/** As for a solve. Each thread holds a model of its own, so more are for the user to ask for. */
export function checkThreads(threads: number = DEFAULT_THREADS): number {
  if (Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS) return threads;
  throw new SweepError(`threads: ${threads} will not do. Give a whole number from 1 to ${MOST_THREADS}.`);
}

/** Threads that solve a task each. They start with the first task, as a study that is all stored needs none. */
export function openPool(threads: number): Runner {
  let pool: Tinypool | undefined;
  return {
    // A thread's next task is ready while its last is being stored.
    width: 2 * threads,
    async run(task) {
      pool ??= new Tinypool({
        filename: new URL("./sweep-worker.js", import.meta.url).href,
        minThreads: threads,
        maxThreads: threads,
        // Some of the caller's flags, such as --input-type, would stop a thread from loading.
        execArgv: [],
      });
      return pool.run(task).catch((error) => unsolved("crashed", `Its thread failed: ${error.message}`));
    },
    close: async () => pool?.destroy(),
  };
}
