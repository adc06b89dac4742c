// A study's side of the queue. It asks what has finished rather than listens, so no lost message can leave it waiting.
import { setTimeout as sleep, setImmediate as turn } from "node:timers/promises";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { SweepError } from "../errors.ts";
import { type Outcome, unsolved } from "../outcome.ts";
import type { Address } from "./address.ts";
import { hashOfJob, type Runner, type Task, VERSION } from "./job.ts";
import { connect, KEPT_FOR, keyOfFile, PREFIX, QUEUE, reasonOf } from "./redis.ts";
import { outcomeIn } from "./store.ts";

/** In milliseconds. */
const POLL = 100;
const POLLS_TO_A_REVIEW = 20;

interface Pending {
  readonly task: Task;
  /** Two runs of a study may be the same job. */
  readonly waiting: { resolve(outcome: Outcome): void; reject(error: Error): void }[];
  isSent: boolean;
}

export async function openQueue(address: Address, onNotice?: (message: string) => void): Promise<Runner> {
  // So a command gives up after some ten seconds without a connection, or two minutes without an answer.
  const client = await connect(address, { maxRetriesPerRequest: 20, commandTimeout: 120_000 });
  return new QueueRunner(client, address, onNotice);
}

class QueueRunner implements Runner {
  readonly width = 1000;
  readonly #pending = new Map<string, Pending>();
  readonly #uploaded = new Set<string>();
  readonly #client: Redis;
  readonly #queue: Queue;
  readonly #address: Address;
  readonly #onNotice?: (message: string) => void;
  readonly #watching: Promise<void>;
  #failure?: Error;
  #isClosed = false;
  #hadWorkers = true;

  constructor(client: Redis, address: Address, onNotice?: (message: string) => void) {
    this.#client = client;
    this.#address = address;
    this.#onNotice = onNotice;
    this.#queue = new Queue(QUEUE, {
      connection: client,
      prefix: PREFIX,
      // The events hold whole results, and nobody reads them.
      streams: { events: { maxLen: 100 } },
      defaultJobOptions: { removeOnComplete: { age: KEPT_FOR }, removeOnFail: { age: KEPT_FOR } },
    });
    // What matters comes back from the commands.
    this.#queue.on("error", () => {});
    this.#watching = this.#watch().catch((error) => this.#fail(error));
  }

  run(task: Task): Promise<Outcome> {
    if (this.#failure) return Promise.reject(this.#failure);
    const hash = hashOfJob(task.job);
    const pending = this.#pending.get(hash) ?? { task, waiting: [], isSent: false };
    this.#pending.set(hash, pending);
    return new Promise((resolve, reject) => pending.waiting.push({ resolve, reject }));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#watching;
    await this.#queue.close();
    this.#client.disconnect();
  }

  async #watch(): Promise<void> {
    await this.#queue.waitUntilReady();
    for (let poll = 1; !this.#isClosed; poll++) {
      await this.#send();
      await this.#collect();
      if (poll % POLLS_TO_A_REVIEW === 0) await this.#review();
      if (!this.#isClosed) await sleep(POLL);
    }
  }

  /** A job's name is its hash, so one that an earlier study left in the queue is not added twice. */
  async #send(): Promise<void> {
    const unsent = [...this.#pending].filter(([, { isSent }]) => !isSent);
    if (unsent.length === 0) return;
    for (const [hash, bytes] of new Map(unsent.flatMap(([, { task }]) => [...task.contents]))) {
      // Each study sends its files afresh, in case an old copy is damaged.
      if (this.#uploaded.has(hash) && (await this.#client.expire(keyOfFile(hash), KEPT_FOR))) continue;
      this.#uploaded.add(hash);
      const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      await this.#client.set(keyOfFile(hash), buffer, "EX", KEPT_FOR);
    }
    await this.#queue.addBulk(
      unsent.map(([jobId, { task }]) => ({ name: "run", data: task.job, opts: { jobId } })),
    );
    for (const [, pending] of unsent) pending.isSent = true;
  }

  async #collect(): Promise<void> {
    const finished = await this.#queue.getRanges(["completed", "failed"], 0, -1);
    for (const hash of finished) {
      const pending = this.#pending.get(hash);
      const job = pending && (await this.#queue.getJob(hash));
      if (!pending || !job?.finishedOn) continue;
      const outcome =
        outcomeIn(job.returnvalue, hash) ??
        unsolved("crashed", `No worker solved it: ${job.failedReason ?? "the answer was to another job"}.`);
      this.#pending.delete(hash);
      for (const { resolve } of pending.waiting) resolve(outcome);
      // The study stores the outcome before Redis forgets it.
      await turn();
      await this.#queue.remove(hash);
    }
  }

  /** A job is gone if another study collected it, or if Redis started afresh. */
  async #review(): Promise<void> {
    const present = new Set(await this.#queue.getRanges(["waiting", "active", "completed", "failed"], 0, -1));
    for (const [hash, pending] of this.#pending) pending.isSent &&= present.has(hash);
    // Some servers do not list their clients.
    const hasWorkers = (await this.#queue.getWorkersCount().catch(() => 1)) > 0;
    if (!hasWorkers && this.#hadWorkers && this.#pending.size > 0) {
      this.#onNotice?.(
        `No worker of Isochor ${VERSION} is at ${this.#address.shown}, so the study waits. Start one with: isochor worker --queue ADDRESS`,
      );
    }
    this.#hadWorkers = hasWorkers;
  }

  #fail(error: Error): void {
    const reason =
      error.name === "MaxRetriesPerRequestError"
        ? "it has stopped answering"
        : reasonOf(error, this.#address);
    this.#failure = new SweepError(
      `the queue at ${this.#address.shown} failed (${reason}). Run the study again when Redis is well: stored results are kept.`,
    );
    for (const { waiting } of this.#pending.values()) for (const { reject } of waiting) reject(this.#failure);
  }
}
