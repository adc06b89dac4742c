import { availableParallelism, totalmem } from "node:os";
import { startTeam } from "@isochor/sparse/node";
import type { Machine } from "../machine.ts";

/** Beyond this, a solve waits for memory and not for cores. */
const MOST_THREADS = 8;

const worker = new URL("./solve-worker.js", import.meta.url).href;

export const machine: Machine = {
  cores: Math.min(availableParallelism(), MOST_THREADS),
  // What is free varies too much between systems and moments to refuse a model by.
  memory: Math.min(totalmem(), process.constrainedMemory() || Infinity),
  startTeam: (size) => startTeam({ size, modules: [worker] }),
  async startPool(size) {
    const { Tinypool } = await import("tinypool");
    // Some of the caller's flags, such as --input-type, would stop a worker from loading.
    return new Tinypool({ filename: worker, minThreads: size, maxThreads: size, execArgv: [] });
  },
};
