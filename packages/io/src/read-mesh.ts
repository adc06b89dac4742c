import { checkMesh, isSurface, type Mesh, MeshError } from "@isochor/mesh";
import { parseDeck } from "./abaqus/parse.ts";
import { FileError } from "./file-error.ts";
import { flagshypMesh, parseFlagshyp } from "./flagshyp/parse.ts";
import { formatOf, type ReadOptions, UNNAMED } from "./format.ts";
import { parseGmsh } from "./gmsh/parse.ts";
import { checkFileSize } from "./limits.ts";
import type { MeshFile } from "./mesh-file.ts";
import { highest, toMesh } from "./to-mesh.ts";
import { parseVtu } from "./vtu/parse.ts";

export interface MeshDescription {
  /** Such as "Gmsh 4.1 binary", "VTU" or "Abaqus". */
  readonly format: string;
  /** All the file's nodes, used or not. */
  readonly nodes: number;
  /** The highest dimension of its elements; 0 when it has none. */
  readonly dimension: number;
  /** How many elements of that dimension there are of each type. */
  readonly cells: Record<string, number>;
  /** Its groups, each with its number of elements. */
  readonly sets: { readonly name: string; readonly dimension: number; readonly count: number }[];
  /** What a solve on this mesh would say. */
  readonly warnings: string[];
}

function parse(bytes: Uint8Array, { name = UNNAMED, include }: ReadOptions): MeshFile {
  checkFileSize(bytes.length, name);
  if (bytes.length === 0) throw new FileError(`${name}, line 1: the file is empty. Save the mesh again.`);
  switch (formatOf(bytes, name)) {
    case "legacy VTK":
      throw new FileError(`${name}: this is a legacy VTK file. Save it as .vtu, with ParaView or meshio.`);
    case "Abaqus":
      return parseDeck(bytes, name, include).file;
    case "FLagSHyP":
      return flagshypMesh(parseFlagshyp(bytes, name));
    case "VTU":
      return parseVtu(bytes, name);
    default:
      return parseGmsh(bytes, name);
  }
}

/** What a well-formed mesh file holds, whether or not it can be solved on. */
export function describeMesh(bytes: Uint8Array, options: ReadOptions = {}): MeshDescription {
  const file = parse(bytes, options);
  const { dimension, cells } = highest(file);
  const counts: Record<string, number> = {};
  for (const { type } of cells) counts[type.name] = (counts[type.name] ?? 0) + 1;
  const sets = file.groups.map(({ elements, ...group }) => ({
    ...group,
    count: elements.length,
  }));
  const warnings = warningsOf(file, options.name ?? UNNAMED);
  return {
    format: file.format,
    nodes: file.coordinates.length / 3,
    dimension,
    cells: counts,
    sets,
    warnings,
  };
}

function warningsOf(file: MeshFile, name: string): string[] {
  try {
    const { mesh, warnings } = checkMesh(toMesh(file, name));
    const note = `This is a surface in space, for the formulation membrane or shell. ${file.cures.notFlat}`;
    return isSurface(mesh) ? [note, ...warnings] : warnings;
  } catch (error) {
    if (error instanceof FileError || error instanceof MeshError)
      return [`This mesh cannot be solved on. ${error.message}`];
    throw error;
  }
}

/**
 * Reads Gmsh, VTU, Abaqus and FLagSHyP files. The elements of the highest dimension become the cells, and the
 * file's groups become sets. The cells' shapes are not checked: that is for `checkMesh`.
 */
export function readMesh(bytes: Uint8Array, options: ReadOptions = {}): Mesh {
  return toMesh(parse(bytes, options), options.name ?? UNNAMED);
}
