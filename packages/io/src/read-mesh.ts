import { type CellType, cellTypes, type Mesh } from "@isochor/mesh";
import type { Include } from "./abaqus/blocks.ts";
import { parseAbaqus } from "./abaqus/parse.ts";
import { FileError } from "./file-error.ts";
import { parseGmsh } from "./gmsh/parse.ts";
import { LIMITS } from "./limits.ts";
import type { Element, MeshFile } from "./mesh-file.ts";
import { buildMesh, type Member, type RawMesh } from "./raw-mesh.ts";
import { decodeText } from "./text.ts";
import { parseVtu } from "./vtu/parse.ts";

export interface ReadOptions {
  /** What messages call the file. */
  readonly name?: string;
  /** Without it, a deck that names other files is refused. */
  readonly include?: Include;
}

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
}

const unnamed = "mesh file";

/** A file's format is told from how it begins, and from its name only where that leaves a doubt. */
function parse(bytes: Uint8Array, { name = unnamed, include }: ReadOptions): MeshFile {
  if (bytes.length > LIMITS.bytes) {
    const size = Math.ceil(bytes.length / 1e6);
    throw new FileError(
      `${name}: the file has ${size} MB; the limit is ${LIMITS.bytes / 1e6} MB. Use a coarser mesh.`,
    );
  }
  const opening = decodeText(bytes.subarray(0, 1024)).trimStart();
  if (bytes.length === 0) throw new FileError(`${name}, line 1: the file is empty. Save the mesh again.`);
  if (opening.startsWith("# vtk")) {
    throw new FileError(`${name}: this is a legacy VTK file. Save it as .vtu, with ParaView or meshio.`);
  }
  if (opening.startsWith("*") || (/\.inp$/i.test(name) && !/^[<$]/.test(opening)))
    return parseAbaqus(bytes, name, include);
  return (opening.startsWith("<") ? parseVtu : parseGmsh)(bytes, name);
}

function highest({ elements }: MeshFile): { dimension: number; cells: Element[] } {
  const dimension = elements.reduce((most, { type }) => Math.max(most, type.dimension), 0);
  return { dimension, cells: elements.filter(({ type }) => type.dimension === dimension) };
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
  return { format: file.format, nodes: file.coordinates.length / 3, dimension, cells: counts, sets };
}

function checkFlat(name: string, { coordinates, cures }: MeshFile, cells: readonly Element[]): void {
  const min = [Infinity, Infinity, Infinity];
  const max = min.map((x) => -x);
  for (const { nodes } of cells) {
    for (const node of nodes) {
      for (let d = 0; d < 3; d++) {
        min[d] = Math.min(min[d], coordinates[3 * node + d]);
        max[d] = Math.max(max[d], coordinates[3 * node + d]);
      }
    }
  }
  const [width, height, depth] = max.map((x, d) => x - min[d]);
  if (depth <= 1e-6 * Math.max(width, height)) return;
  throw new FileError(
    `${name}: the file has only surface cells, and they are not flat in x-y (z runs from ${min[2]} to ${max[2]}). ` +
      cures.notFlat,
  );
}

function inVtkOrder({ type, nodes }: Element): readonly number[] {
  return type.vtkOrder?.map((i) => nodes[i]) ?? nodes;
}

function toCell(name: string, { cures }: MeshFile, element: Element): RawMesh["cells"][number] {
  const { tag, type } = element;
  if (!cellTypes.includes(type.name as CellType)) {
    throw new FileError(
      `${name}: element ${tag} is a ${type.name}, not one of ${cellTypes.join(", ")}. ${cures.cellType(type.name)}`,
    );
  }
  return { type: type.name as CellType, nodes: inVtkOrder(element), label: tag };
}

/**
 * Reads Gmsh, VTU and Abaqus files. The elements of the highest dimension become the cells, and the
 * file's groups become sets. The cells' shapes are not checked: that is for `checkMesh`.
 */
export function readMesh(bytes: Uint8Array, options: ReadOptions = {}): Mesh {
  const { name = unnamed } = options;
  const file = parse(bytes, options);
  const { dimension, cells } = highest(file);
  if (dimension !== 2 && dimension !== 3) {
    throw new FileError(`${name}: the file has no surface or volume cells. ${file.cures.noCells}`);
  }
  if (dimension === 2) checkFlat(name, file, cells);

  const cellIndex = new Map(cells.map((element, cell) => [element, cell]));
  const sets = new Map<string, { cells: number[]; members: Member[] }>();
  for (const group of file.groups) {
    const set = sets.get(group.name) ?? { cells: [], members: [] };
    sets.set(group.name, set);
    for (const element of group.elements) {
      const { type } = element;
      const cell = cellIndex.get(element);
      if (cell !== undefined) set.cells.push(cell);
      else
        set.members.push({
          dimension: type.dimension,
          vertexCount: type.vertexCount,
          nodes: inVtkOrder(element),
        });
    }
  }
  const { coordinates } = file;
  return buildMesh({
    dimension,
    coordinates,
    cells: cells.map((element) => toCell(name, file, element)),
    sets,
  });
}
