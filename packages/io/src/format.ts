import type { Include } from "./abaqus/read-blocks.ts";
import { isFlagshyp } from "./flagshyp/parse.ts";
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
