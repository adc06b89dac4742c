// The state as the fragment of a URL, which no server sees: `v`, then each key that is not at its default. Text stands
// as it is, a list of names has commas, and all else is JSON, in which a file's bytes are deflated and in base64url.
import { deflateSync, inflateSync } from "fflate";
import { DEFAULTS, type State, stateSchema } from "./state.ts";

const VERSION = "1";
const LISTS = ["formulations", "cells", "suites"];
/** A link leaves out files of more bytes than this in all. */
export const MOST_LINKED = 500_000;
const LEFT_OUT = "too-large";

export function fitsInLink(files: readonly { bytes: Uint8Array }[]): boolean {
  return files.reduce((sum, { bytes }) => sum + bytes.length, 0) <= MOST_LINKED;
}

export function writeLink(state: State): string {
  const keys = new URLSearchParams({ v: VERSION });
  for (const key of Object.keys(DEFAULTS) as (keyof State)[]) {
    const isLarge = (key === "files" || key === "tests") && !fitsInLink(state[key]);
    const text = isLarge ? LEFT_OUT : textOf(key, state[key]);
    if (text !== textOf(key, DEFAULTS[key])) keys.set(key, text);
  }
  return `#${keys.toString().replaceAll("%2C", ",")}`;
}

/** Takes all that it can, and says what it could not. */
export function readLink(fragment: string): { state: State; fault?: string } {
  const keys = new URLSearchParams(fragment.replace(/^#/, ""));
  if ((keys.get("v") ?? VERSION) !== VERSION)
    return { state: DEFAULTS, fault: "This link is from a later Isochor. Open it with that one." };
  const state: Record<string, unknown> = { ...DEFAULTS };
  const damaged: string[] = [];
  for (const key of Object.keys(DEFAULTS) as (keyof State)[]) {
    const text = keys.get(key);
    try {
      if (text !== null) state[key] = stateSchema.shape[key].parse(valueIn(key, text));
    } catch {
      damaged.push(key);
    }
  }
  const fault = damaged.every((key) => keys.get(key) === LEFT_OUT)
    ? "The link's files were too large for it, so an example stands in their place. Drop them here."
    : `The link's ${damaged.join(" and ")} could not be read. If it was cut short on its way, ask for it again.`;
  return { state: state as State, ...(damaged.length > 0 && { fault }) };
}

function textOf(key: keyof State, value: unknown): string {
  if (typeof value === "string" || LISTS.includes(key)) return String(value);
  return JSON.stringify(value, (_, entry) => (entry instanceof Uint8Array ? packed(entry) : entry));
}

function valueIn(key: keyof State, text: string): unknown {
  if (typeof DEFAULTS[key] === "string") return text;
  if (LISTS.includes(key)) return text.split(",").filter(Boolean);
  let room = MOST_LINKED;
  return JSON.parse(text, (name, entry) => {
    if (name !== "bytes") return entry;
    const bytes = unpacked(entry, room);
    room -= bytes.length;
    return bytes;
  });
}

const packings = new WeakMap<Uint8Array, string>();

function packed(bytes: Uint8Array): string {
  if (!packings.has(bytes)) {
    const base64 = btoa(Array.from(deflateSync(bytes), (byte) => String.fromCharCode(byte)).join(""));
    packings.set(bytes, base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""));
  }
  return packings.get(bytes) as string;
}

function unpacked(text: string, room: number): Uint8Array {
  const deflated = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
    letter.charCodeAt(0),
  );
  const bytes = inflateSync(deflated, { out: new Uint8Array(room + 1) });
  if (bytes.length > room) throw new RangeError("The files are over the limit.");
  return bytes.slice();
}
