// A worker's side of the queue. Threads do the solving, so this one is always free to renew its leases.
import { once } from "node:events";
import { Worker } from "bullmq";
import { SweepError } from "../errors.ts";
import type { Address } from "./address.ts";
import { Intake } from "./intake.ts";
import { VERSION } from "./job.ts";
import { openPool } from "./pool.ts";
import { connect, keyOfFile, PREFIX, QUEUE, reasonOf } from "./redis.ts";
import { type Entry, entryOf } from "./store.ts";
import type { WorkOptions } from "./work.ts";

/** A job that outlives more workers than this is probably what kills them. */
const MOST_LOST_WORKERS = 3;

export async function serve(
  address: Address,
  { threads, lease, signal, onRun, onNotice }: WorkOptions & { threads: number; lease: number },
): Promise<number> {
  const client = await connect(address, { maxRetriesPerRequest: null });
  const pool = openPool(threads);
  const intake = new Intake({
    sizeOf: (hash) => client.strlen(keyOfFile(hash)),
    fetch: (hash) => client.getBuffer(keyOfFile(hash)),
  });
  let solved = 0;
  const worker = new Worker<unknown, Entry>(
    QUEUE,
    async ({ id = "", data }) => {
      const task = await intake.accept(data, id).catch((error) => {
        onNotice?.(`Refused a job: ${error.message}.`);
        throw error;
      });
      const outcome = await pool.run(task);
      solved++;
      onRun?.(outcome, id);
      return entryOf(task.job, outcome);
    },
    {
      connection: client,
      prefix: PREFIX,
      concurrency: threads,
      lockDuration: Math.round(1000 * lease),
      stalledInterval: Math.round(250 * lease),
      maxStalledCount: MOST_LOST_WORKERS,
      runRetryDelay: 1000,
    },
  );

  let isConnected = true;
  const tell = (connected: boolean, message: string) => (): void => {
    if (connected !== isConnected) onNotice?.(message);
    isConnected = connected;
  };
  client.on(
    "reconnecting",
    tell(false, `Lost the queue at ${address.shown}. Trying again until it is back.`),
  );
  client.on("ready", tell(true, `The queue at ${address.shown} is back.`));
  let lastReason = "";
  worker.on("error", (error) => {
    const reason = reasonOf(error, address);
    if (client.status === "ready" && reason !== lastReason) onNotice?.(`The queue reports: ${reason}.`);
    lastReason = reason;
  });

  try {
    await worker.waitUntilReady().catch((error) => {
      throw new SweepError(
        `cannot use the queue at ${address.shown} (${reasonOf(error, address)}). Check the server.`,
      );
    });
    onNotice?.(`Isochor ${VERSION} is taking jobs from ${address.shown}, ${threads} at a time.`);
    if (!signal?.aborted) await once(signal ?? new EventTarget(), "abort");
  } finally {
    // With no connection there is nowhere to send what it holds.
    await worker.close(client.status !== "ready");
    client.disconnect();
    await pool.close();
  }
  return solved;
}
