// What a study and its workers agree on. This and the files that import it are loaded only for a queue.
import { Redis, type RedisOptions } from "ioredis";
import { SweepError } from "../errors.ts";
import type { Address } from "./address.ts";
import { VERSION } from "./job.ts";

export const PREFIX = "isochor";
/** Each version has its own, so a worker never sees another's jobs. */
export const QUEUE: string = `runs-${VERSION}`;
/** How long Redis keeps files, and results that nobody collects, in seconds. */
export const KEPT_FOR: number = 7 * 24 * 3600;

const CONNECT_WITHIN = 5000;

export function keyOfFile(hash: string): string {
  return `${PREFIX}:file:${hash}`;
}

/** The first attempt must succeed. After that the client reconnects by itself. */
export async function connect(address: Address, options: RedisOptions): Promise<Redis> {
  const client = new Redis({
    ...address.options,
    ...options,
    lazyConnect: true,
    retryStrategy: (attempt) => Math.min(50 * attempt, 1000),
    disconnectTimeout: 100,
  });
  let timer: NodeJS.Timeout | undefined;
  const failure = new Promise<never>((_, reject) => {
    client.on("error", reject);
    timer = setTimeout(() => reject(new Error(`no answer in ${CONNECT_WITHIN / 1000} s`)), CONNECT_WITHIN);
  });
  try {
    await Promise.race([failure, client.connect()]);
    return client;
  } catch (error) {
    client.disconnect();
    const reason = reasonOf(error, address);
    const cure = /NOAUTH|WRONGPASS|NOPERM/.test(reason)
      ? "Check the user and the password, in the address or in ISOCHOR_QUEUE_PASSWORD"
      : "Check the address, and that Redis runs there";
    throw new SweepError(`cannot use the queue at ${address.shown} (${reason}). ${cure}.`);
  } finally {
    clearTimeout(timer);
  }
}

/** A server may quote the command that it refuses. */
export function reasonOf(error: unknown, { options: { password } }: Address): string {
  const { message, code } = error as NodeJS.ErrnoException;
  const reason = (message || code || "the connection failed").replace(/\.$/, "");
  return password ? reason.replaceAll(password, "***") : reason;
}
