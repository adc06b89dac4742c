// A worker trusts nothing that it is sent.
import { formatSize, LIMITS } from "../limits.ts";
import { hashOf, hashOfJob, jobSchema, needsOf, type Task, VERSION } from "./job.ts";

/** Files by their hashes. */
export interface Depot {
  sizeOf(hash: string): Promise<number>;
  fetch(hash: string): Promise<Uint8Array | null>;
}

export class Intake {
  readonly #depot: Depot;
  /** The last job's, which the next most often shares. */
  #recent: Task["contents"] = new Map();

  constructor(depot: Depot) {
    this.#depot = depot;
  }

  /** Rejects, unless the data are a job of this version whose hash is `name`, and its files are whole. */
  async accept(data: unknown, name: string): Promise<Task> {
    if (Buffer.byteLength(JSON.stringify(data ?? null)) > LIMITS.job)
      throw new Error(`it is over ${formatSize(LIMITS.job)}, the limit`);
    const job = jobSchema.safeParse(data).data;
    if (!job) throw new Error("it is not a run of a study");
    if (job.version !== VERSION) throw new Error(`it is for another version than this worker's ${VERSION}`);
    if (hashOfJob(job) !== name) throw new Error("its name is not the hash of its inputs");
    const contents = new Map<string, Uint8Array>();
    let size = 0;
    for (const hash of needsOf(job)) {
      const known = this.#recent.get(hash);
      size += known?.length ?? (await this.#depot.sizeOf(hash));
      if (size > LIMITS.runFiles)
        throw new Error(`its files are over ${formatSize(LIMITS.runFiles)}, the limit`);
      contents.set(hash, known ?? (await this.#fetch(hash)));
    }
    this.#recent = contents;
    return { job, contents };
  }

  async #fetch(hash: string): Promise<Uint8Array> {
    const bytes = await this.#depot.fetch(hash);
    if (!bytes) throw new Error("a file of it has gone from Redis");
    if (hashOf(bytes) !== hash) throw new Error("a file of it is damaged in Redis");
    return bytes;
  }
}
