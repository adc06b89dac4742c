// Another program's input, in place of a model file.
import { FileError, type Job, readJob } from "@isochor/io";
import { type Files, includeFor } from "../files.ts";
import { fault, ModelError, type Path } from "./errors.ts";

/** Hands a job to `use`, and gives every fault found in its model the line that it came from. */
export async function withJob<Value>(
  bytes: Uint8Array,
  file: string,
  files: Files | undefined,
  use: (job: Job) => Promise<Value>,
): Promise<Value> {
  let job: Job | undefined;
  try {
    job = readJob(bytes, { name: file, include: includeFor(file, files) });
    return await use(job);
  } catch (error) {
    if (error instanceof FileError) throw fault([], error.message);
    if (!(error instanceof ModelError)) throw error;
    // The model's keys mean nothing to the deck's author, but a probe or a change is the caller's own.
    throw new ModelError(
      error.faults.map(({ path, message }) =>
        path[0] === "probes" || path[0] === "set"
          ? { path, message }
          : { path: [], message: `${placeOf(job as Job, path) ?? file}: ${message}` },
      ),
    );
  }
}

/** That of the deepest entry on the path that has one. */
function placeOf({ model, places }: Job, path: Path): string | undefined {
  let entry: unknown = model;
  let place: string | undefined;
  for (const key of path) {
    entry = (entry as Record<string | number, unknown> | undefined)?.[key];
    place = places.get(entry as object) ?? place;
  }
  return place;
}
