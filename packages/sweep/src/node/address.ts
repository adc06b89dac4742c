import { isIP } from "node:net";
import { SweepError } from "../errors.ts";

export interface Address {
  /** For messages: it has no user and no password. */
  readonly shown: string;
  readonly options: {
    readonly host: string;
    readonly port: number;
    readonly db: number;
    readonly username?: string;
    readonly password?: string;
    readonly tls?: { readonly servername?: string };
  };
}

const USUAL_PORT = 6379;

/** A faulty address is never quoted, since there is no telling which part of it is the password. */
export function parseAddress(text: string): Address {
  try {
    const { protocol, username, password, hostname, port, pathname, search, hash } = new URL(text);
    if (/^rediss?:$/.test(protocol) && hostname && /^(\/\d*)?$/.test(pathname) && !search && !hash) {
      const host = hostname.replace(/^\[|\]$/g, "");
      const options = {
        host,
        port: Number(port || USUAL_PORT),
        db: Number(pathname.slice(1)),
        username: decodeURIComponent(username) || undefined,
        password: decodeURIComponent(password) || process.env.ISOCHOR_QUEUE_PASSWORD || undefined,
        ...(protocol === "rediss:" && { tls: { servername: isIP(host) ? undefined : host } }),
      };
      return { shown: `${protocol}//${hostname}:${options.port}${pathname}`, options };
    }
  } catch {
    // Its own message would quote the address.
  }
  throw new SweepError(
    "queue: this is no Redis address. Write redis://HOST:PORT, or rediss:// for TLS, with /N for a database. A password goes in ISOCHOR_QUEUE_PASSWORD, or percent-encoded before the host.",
  );
}
