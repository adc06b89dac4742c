// Outcomes by the hashes of their jobs.
import { randomUUID } from "node:crypto";
import { accessSync, constants, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as z from "zod";
import { SweepError } from "../errors.ts";
import { type Outcome, outcomeSchema } from "../outcome.ts";
import { hashOfJob, type Job, jobSchema } from "./job.ts";

const FORMAT = 1;

/** As it is stored, and as a worker sends it back. */
export interface Entry {
  readonly format: typeof FORMAT;
  readonly job: Job;
  readonly outcome: Outcome;
}

const entrySchema = z.object({ format: z.literal(FORMAT), job: jobSchema, outcome: outcomeSchema });

export function entryOf(job: Job, outcome: Outcome): Entry {
  return { format: FORMAT, job, outcome };
}

/** Nothing, unless the data are a whole entry for the job with this hash. */
export function outcomeIn(data: unknown, hash: string): Outcome | undefined {
  const entry = entrySchema.safeParse(data).data;
  return entry && hashOfJob(entry.job) === hash ? entry.outcome : undefined;
}

export interface Store {
  get(hash: string): Outcome | undefined;
  put(job: Job, outcome: Outcome): void;
}

export function storeInMemory(): Store {
  const outcomes = new Map<string, Outcome>();
  return { get: (hash) => outcomes.get(hash), put: (job, outcome) => outcomes.set(hashOfJob(job), outcome) };
}

/** A file for each run. Several studies may use the folder at once. */
export function storeIn(folder: string): Store {
  const fileOf = (hash: string): string => join(folder, hash.slice(0, 2), `${hash}.json`);
  const writing = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      throw new SweepError(
        `cannot store results in ${JSON.stringify(folder)} (${(error as Error).message}). Make room there, or choose another folder.`,
      );
    }
  };
  writing(() => {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  });
  return {
    get(hash) {
      try {
        return outcomeIn(JSON.parse(readFileSync(fileOf(hash), "utf8")), hash);
      } catch {
        // A damaged file is as good as none: the run is made again.
        return undefined;
      }
    },
    put(job, outcome) {
      const file = fileOf(hashOfJob(job));
      const partial = `${file}.${randomUUID()}.partial`;
      writing(() => {
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(partial, `${JSON.stringify(entryOf(job, outcome))}\n`);
        renameSync(partial, file);
      });
    },
  };
}
