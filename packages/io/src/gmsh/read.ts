import { type CellType, cellTypes, type Mesh } from "@isochor/mesh";
import { FileError } from "../file-error.ts";
import { buildMesh, type Member, type RawMesh } from "../raw-mesh.ts";
import type { Contents, Element } from "./contents.ts";
import { physicalGroups } from "./groups.ts";
import { parse } from "./parse.ts";

export interface ReadOptions {
  /** What messages call the file. */
  readonly name?: string;
}

export interface MeshDescription {
  /** Such as "Gmsh 4.1 binary". */
  readonly format: string;
  /** All the file's nodes, used or not. */
  readonly nodes: number;
  /** The highest dimension of its elements; 0 when it has none. */
  readonly dimension: number;
  /** How many elements of that dimension there are of each type. */
  readonly cells: Record<string, number>;
  /** The physical groups, each with its number of elements. */
  readonly sets: { readonly name: string; readonly dimension: number; readonly count: number }[];
}

const unnamed = "Gmsh file";

function highest({ elements }: Contents): { dimension: number; cells: Element[] } {
  const dimension = elements.reduce((most, { type }) => Math.max(most, type.dimension), 0);
  return { dimension, cells: elements.filter(({ type }) => type.dimension === dimension) };
}

/** What a well-formed Gmsh file holds, whether or not it can be solved on. */
export function describeGmsh(bytes: Uint8Array, { name = unnamed }: ReadOptions = {}): MeshDescription {
  const { format, contents } = parse(bytes, name);
  const { dimension, cells } = highest(contents);
  const counts: Record<string, number> = {};
  for (const { type } of cells) counts[type.name] = (counts[type.name] ?? 0) + 1;
  const sets = physicalGroups(contents).map(({ elements, ...group }) => ({
    ...group,
    count: elements.length,
  }));
  return { format, nodes: contents.coordinates.length / 3, dimension, cells: counts, sets };
}

function checkFlat(name: string, { coordinates }: Contents, cells: readonly Element[]): void {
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
      "For a solid, add a Physical Volume, since Gmsh saves only what is in physical groups, and mesh with gmsh -3. " +
      "For a 2D model, draw it in the x-y plane.",
  );
}

function toCell(name: string, { tag, type, nodes }: Element): RawMesh["cells"][number] {
  if (!cellTypes.includes(type.name as CellType)) {
    const cure = /^(wedge|pyramid)/.test(type.name)
      ? "Mesh with tetrahedra, or recombine the surface before extruding it to get bricks."
      : "Mesh with Mesh.ElementOrder = 1 or 2; triangles may also have 3 or 4, with Mesh.SecondOrderIncomplete = 0.";
    throw new FileError(
      `${name}: element ${tag} is a ${type.name}, not one of ${cellTypes.join(", ")}. ${cure}`,
    );
  }
  return { type: type.name as CellType, nodes: type.vtkOrder?.map((i) => nodes[i]) ?? nodes, label: tag };
}

/**
 * Reads format 2.2 or 4.1, ASCII or binary. The elements of the highest dimension become the cells, and the
 * physical groups become sets. The cells' shapes are not checked: that is for `checkMesh`.
 */
export function readGmsh(bytes: Uint8Array, { name = unnamed }: ReadOptions = {}): Mesh {
  const { contents } = parse(bytes, name);
  const { dimension, cells } = highest(contents);
  if (dimension !== 2 && dimension !== 3) {
    throw new FileError(
      `${name}: the file has no surface or volume cells. Add a Physical Surface or Physical Volume, ` +
        "since Gmsh saves only what is in physical groups, and mesh with gmsh -2 or gmsh -3.",
    );
  }
  if (dimension === 2) checkFlat(name, contents, cells);

  const cellIndex = new Map(cells.map((element, cell) => [element, cell]));
  const sets = new Map<string, { cells: number[]; members: Member[] }>();
  for (const group of physicalGroups(contents)) {
    const set = sets.get(group.name) ?? { cells: [], members: [] };
    sets.set(group.name, set);
    for (const element of group.elements) {
      const { type, nodes } = element;
      const cell = cellIndex.get(element);
      if (cell !== undefined) set.cells.push(cell);
      else set.members.push({ dimension: type.dimension, vertexCount: type.vertexCount, nodes });
    }
  }
  const { coordinates } = contents;
  return buildMesh({ dimension, coordinates, cells: cells.map((element) => toCell(name, element)), sets });
}
