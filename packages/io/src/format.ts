import type { Include } from "./abaqus/blocks.ts";
import { FileError } from "./file-error.ts";
import { isFlagshyp } from "./flagshyp/parse.ts";
import { LIMITS } from "./limits.ts";
import { decodeText } from "./text.ts";

export interface ReadOptions {
  /** What messages call the file. */
  readonly name?: string;
  /** Without it, a deck that names other files is refused. */
  readonly include?: Include;
}

export const UNNAMED = "mesh file";

export type Format = "Gmsh" | "VTU" | "legacy VTK" | "Abaqus" | "FLagSHyP";

/** It is told from how a file begins, and from its name only where that leaves a doubt. */
export function formatOf(bytes: Uint8Array, name = ""): Format | undefined {
  const text = decodeText(bytes.subarray(0, 1024));
  const opening = text.trimStart();
  // Its title may be anything.
  if (isFlagshyp(text) || isFlagshyp(opening)) return "FLagSHyP";
  if (opening.startsWith("# vtk")) return "legacy VTK";
  if (/^\$[A-Z]/.test(opening)) return "Gmsh";
  if (/^<[^<]/.test(opening)) return "VTU";
  return opening.startsWith("*") || (/\.inp$/i.test(name) && opening !== "") ? "Abaqus" : undefined;
}

/** Throws a `FileError` for a file that is too large to read. */
export function checkFileSize(bytes: number, name: string): void {
  if (bytes <= LIMITS.bytes) return;
  const size = Math.ceil(bytes / 1e6);
  throw new FileError(
    `${name}: the file has ${size} MB; the limit is ${LIMITS.bytes / 1e6} MB. Use a coarser mesh.`,
  );
}
