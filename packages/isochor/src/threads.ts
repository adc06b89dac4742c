import { machine } from "#machine";
import type { CheckedModel } from "./model/checked.ts";
import { fault, quote } from "./model/errors.ts";

export const MOST_THREADS = 256;
export const DEFAULT_THREADS: number = machine.cores;

export function checkThreads(threads: number = DEFAULT_THREADS): number {
  if (Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS) return threads;
  throw fault(
    ["threads"],
    `${quote(threads)} is no number of threads. Give a whole number from 1 to ${MOST_THREADS}.`,
  );
}

/** The number of displacements, which is known before anything is set up. */
export function sizeOf({ mesh }: CheckedModel): number {
  return mesh.coordinates.length;
}
