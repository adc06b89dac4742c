import { cellLabel, describeCell, repeatedCell } from "./describe.ts";
import { MeshError } from "./errors.ts";
import { eachSide } from "./facets.ts";
import type { Mesh } from "./mesh.ts";
import { TupleIndex } from "./tuple-index.ts";

type Pair = readonly [number, number];

/** 0 or 1: which way a side runs. Cells on opposite sides of a facet get opposite answers. */
function direction(vertices: Int32Array, count: number): number {
  if (count === 2) return vertices[0] < vertices[1] ? 0 : 1;
  let lowest = 0;
  for (let i = 1; i < count; i++) if (vertices[i] < vertices[lowest]) lowest = i;
  return vertices[(lowest + 1) % count] < vertices[(lowest + count - 1) % count] ? 0 : 1;
}

/** For each cell, the size of the patch that it reaches through properly shared facets (union-find). */
function patchSizes(cellCount: number, owners: readonly number[]): number[] {
  const parent = Array.from({ length: cellCount }, (_, cell) => cell);
  const root = (cell: number): number => {
    let at = cell;
    for (; parent[at] !== at; at = parent[at]) parent[at] = parent[parent[at]];
    return at;
  };
  for (let i = 0; i < owners.length; i += 2) {
    if (owners[i] >= 0 && owners[i + 1] >= 0) parent[root(owners[i])] = root(owners[i + 1]);
  }
  const sizes = new Int32Array(cellCount);
  for (let cell = 0; cell < cellCount; cell++) sizes[root(cell)]++;
  return parent.map((_, cell) => sizes[root(cell)]);
}

/**
 * Refuses cells that lie on the same side of a facet, in a mesh whose Jacobians are all positive.
 * `mirrored` marks the cells that had to be renumbered to make them so.
 */
export function checkOverlaps(mesh: Mesh, mirrored: Uint8Array): void {
  const facets = new TupleIndex();
  /** Two entries a facet: the cell on each side of it, or -1. */
  const owners: number[] = [];
  const clashes: Pair[] = [];
  eachSide(mesh, (cell, _side, vertices, count) => {
    const slot = 2 * facets.add(vertices, count) + direction(vertices, count);
    if (slot >= owners.length) owners.push(-1, -1);
    if (owners[slot] < 0) owners[slot] = cell;
    else clashes.push([cell, owners[slot]]);
  });
  if (clashes.length === 0) return;

  const copy = clashes.find(([a, b]) =>
    mesh.cells[a].nodes.every((node) => mesh.cells[b].nodes.includes(node)),
  );
  if (copy) throw repeatedCell(mesh, ...copy);

  // A fold cuts a small patch off from the body, and its cells clash with more neighbours than the body's do.
  const sizes = patchSizes(mesh.cells.length, owners);
  const clashCounts = new Int32Array(mesh.cells.length);
  for (const cell of clashes.flat()) clashCounts[cell]++;
  const lessGuilty = ([a]: Pair, [b]: Pair): number =>
    sizes[a] - sizes[b] || clashCounts[b] - clashCounts[a] || mirrored[b] - mirrored[a];
  const [culprit, neighbour] = clashes
    .flatMap((pair): Pair[] => [pair, [pair[1], pair[0]]])
    .reduce((worst, pair) => (lessGuilty(worst, pair) > 0 ? pair : worst));
  throw new MeshError(
    `Cell ${describeCell(mesh, culprit)} is tangled: it is folded over its neighbour, cell ${cellLabel(mesh, neighbour)}. Move its nodes back, or remesh there.`,
  );
}
