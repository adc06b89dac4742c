import { SweepError } from "../errors.ts";
import type { Outcome } from "../outcome.ts";
import { parseAddress } from "./address.ts";
import { checkThreads } from "./pool.ts";

export interface WorkOptions {
  /** A `redis://` or `rediss://` address. */
  readonly queue: string;
  /** How many jobs to solve at once. Default: one for each core, up to 8. */
  readonly threads?: number;
  /** The seconds of silence after which a worker is taken for dead, and its jobs go to others. Default 20. */
  readonly lease?: number;
  /** Stops the worker, once it has finished the jobs that it holds. */
  readonly signal?: AbortSignal;
  readonly onRun?: (outcome: Outcome, hash: string) => void;
  /** Told when it is ready, refuses a job, or loses or regains the queue. */
  readonly onNotice?: (message: string) => void;
}

const LONGEST_LEASE = 3600;

/** Solves the jobs of this version that come to a queue, until the signal. Returns how many it solved. */
export async function work(options: WorkOptions): Promise<number> {
  const address = parseAddress(options.queue);
  const threads = checkThreads(options.threads);
  const { lease = 20 } = options;
  if (!(lease >= 1 && lease <= LONGEST_LEASE))
    throw new SweepError(`lease: ${lease} will not do. Give from 1 to ${LONGEST_LEASE} seconds.`);
  return (await import("./serve.ts")).serve(address, { ...options, threads, lease });
}
