// One run as plain data, which names its model and files by the hashes of their bytes.
import { createHash } from "node:crypto";
import type { Model, ModelSource, SolveOptions } from "isochor";
import * as z from "zod";
import manifest from "#manifest" with { type: "json" };
import type { Outcome } from "../outcome.ts";
import type { Changes } from "../study.ts";

export const VERSION: string = manifest.version;

export interface Job {
  readonly version: string;
  /** The hash of a model as JSON, or the name of a deck among the files. */
  readonly model: { readonly data: string } | { readonly deck: string };
  readonly set: Changes;
  readonly files: readonly (readonly [name: string, hash: string])[];
}

/** A job with the bytes that it names, by their hashes. */
export interface Task {
  readonly job: Job;
  readonly contents: ReadonlyMap<string, Uint8Array>;
}

/** Where tasks are solved. */
export interface Runner {
  /** How many tasks to hand it at once. */
  readonly width: number;
  run(task: Task): Promise<Outcome>;
  close(): Promise<void>;
}

const hash = z.string().regex(/^[0-9a-f]{64}$/);

export const jobSchema: z.ZodType<Job> = z.strictObject({
  version: z.string(),
  model: z.union([z.strictObject({ data: hash }), z.strictObject({ deck: z.string() })]),
  set: z.record(z.string(), z.unknown()),
  files: z.array(z.tuple([z.string(), hash])),
});

export function hashOf(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex");
}

/** The order of the changes and of the files means nothing. That of keys inside a value may, as with probes. */
export function hashOfJob({ version, model, set, files }: Job): string {
  const sorted = (pairs: readonly (readonly [string, unknown])[]): unknown[] =>
    pairs.toSorted(([a], [b]) => (a < b ? -1 : 1));
  return hashOf(JSON.stringify([version, model, sorted(Object.entries(set)), sorted(files)]));
}

/** The hashes of all the bytes that a job needs. */
export function needsOf({ model, files }: Job): string[] {
  return [...new Set([...("data" in model ? [model.data] : []), ...files.map(([, hash]) => hash)])];
}

/** What to give `solve`. As there are always `files`, it reads nothing from the disk. */
export function argumentsOf({ job, contents }: Task): [ModelSource, SolveOptions] {
  const files = Object.fromEntries(job.files.map(([name, hash]) => [name, contents.get(hash) as Uint8Array]));
  const source =
    "deck" in job.model
      ? job.model.deck
      : (JSON.parse(new TextDecoder().decode(contents.get(job.model.data))) as Model);
  return [source, { set: job.set, files, threads: 1, state: false }];
}
