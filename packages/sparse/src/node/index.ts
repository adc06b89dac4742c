/// <reference types="node" />
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { createTeam, type TeamOptions } from "../team/lead.ts";
import type { Team } from "../team/types.ts";

export interface StartTeamOptions extends TeamOptions {
  /** The threads, the caller included. By default one for each core, up to 8. */
  size?: number;
  /** Modules for the workers to load. Each exports `tasks`, an array of further tasks to serve. */
  modules?: readonly (URL | string)[];
}

/** Starts worker threads and returns at once. They join in when they are ready, and never keep the process alive. */
export function startTeam(options: StartTeamOptions = {}): Team {
  const { size = Math.min(availableParallelism(), 8), modules = [] } = options;
  if (!Number.isInteger(size) || size < 1) {
    throw new RangeError(`size is ${size}, but a team needs a whole number of threads, 1 or more.`);
  }
  const workers = Array.from({ length: size - 1 }, () => {
    // Some of the caller's flags, such as --input-type, would stop a worker from loading.
    const settings = { workerData: modules.map(String), execArgv: [] };
    const worker = new Worker(new URL("./team-worker.js", import.meta.url), settings);
    worker.on("error", (error) =>
      process.emitWarning(`A worker stopped; its team goes on without it. ${error}`),
    );
    worker.unref();
    return worker;
  });
  return createTeam(workers, options);
}
