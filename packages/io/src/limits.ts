import { FileError } from "./file-error.ts";

/** Of any mesh file. Each is checked before memory is taken on its account. */
export const LIMITS = { bytes: 500_000_000, nodes: 5_000_000, elements: 10_000_000 };

/** What is wrong with a count that a file gives for itself, if anything is. */
export function overLimit(count: number, what: "nodes" | "elements"): string | undefined {
  if (count <= LIMITS[what]) return undefined;
  const [claimed, limit] = [count, LIMITS[what]].map((n) => n.toLocaleString("en-GB"));
  return `the file claims ${claimed} ${what}; the limit is ${limit}. Use a coarser mesh, or correct the count.`;
}

/** Throws a `FileError` for a file that is too large to read. */
export function checkFileSize(bytes: number, name: string): void {
  if (bytes <= LIMITS.bytes) return;
  const size = Math.ceil(bytes / 1e6);
  throw new FileError(
    `${name}: the file has ${size} MB; the limit is ${LIMITS.bytes / 1e6} MB. Use a coarser mesh.`,
  );
}
