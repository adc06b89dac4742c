// Tasks for the team's tests. Workers load this file as it is, so it is JavaScript.
import { isMainThread } from "node:worker_threads";

/** Two items that can only finish on two threads. The worker's one then meets the given fate. */
export const meet = {
  name: "meet",
  prepare:
    ({ arrived, fate }, thread) =>
    () => {
      Atomics.store(arrived, thread.index, 1);
      Atomics.notify(arrived, thread.index);
      thread.waitFor(arrived, 1 - thread.index);
      if (isMainThread) return;
      if (fate === "throw") throw new Error("the cell is inside out");
      if (fate === "exit") process.exit(1);
      if (fate === "freeze") Atomics.wait(arrived, 0, 1);
    },
};

export const tally = {
  name: "tally",
  prepare: (counts) => (item, phase) => {
    Atomics.add(counts, item, phase);
  },
};

export const tasks = [meet, tally];
