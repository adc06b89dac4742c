import { checkSize, MeshError, quote } from "./errors.ts";
import type { Cell, CellType, Facet, Mesh, MeshSet } from "./mesh.ts";
import { gridIndices, oriented, type Point } from "./points.ts";
import { cellTypes, placeNodes, referenceCell } from "./reference-cell.ts";
import { meshSet } from "./sets.ts";
import { isSimplex, outlines, type Shape } from "./shapes.ts";

/** A structured block of cells, bent into shape by `place`. */
interface Grid {
  readonly cell: CellType;
  readonly divisions: readonly number[];
  /** Of the space, if that is more than the cells'. */
  readonly dimension?: 3;
  /** The position of a point given in divisions along each direction; a mid-node's index has a fraction. */
  readonly place: (i: number, j: number, k: number) => Point;
  /** Whether the second direction ends where it began. */
  readonly closed?: boolean;
  /** The sets at the low and the high end of each direction in turn. */
  readonly sides: readonly (string | undefined)[];
}

/** Checks the arguments that all generators share, and gives the dimension. */
export function checkGrid(generator: string, cell: CellType, divisions: readonly number[]): 2 | 3 {
  if (!cellTypes.includes(cell)) {
    throw new MeshError(`${generator}: cell must be one of ${cellTypes.join(", ")}, not ${quote(cell)}.`);
  }
  const { order } = referenceCell(cell);
  const dimension = referenceCell(cell).dimension as 2 | 3;
  if (
    !Array.isArray(divisions) ||
    divisions.length !== dimension ||
    !divisions.every((count) => Number.isInteger(count) && count > 0)
  ) {
    throw new MeshError(
      `${generator}: divisions must be ${dimension} positive whole numbers for ${cell} cells, not ${quote(divisions)}.`,
    );
  }
  const pieces = blockCells(cell);
  // A node lies on a grid line or some steps past one in each direction; count each such kind that the cells use.
  const kinds = gridIndices(divisions.map(() => order)).filter((past) =>
    pieces.flat().some((node) => node.every((step, d) => step % order === past[d])),
  );
  const count = (past: Point): number => divisions.reduce((total, n, d) => total * (past[d] ? n : n + 1), 1);
  checkSize(
    `${generator}: divisions ${quote(divisions)} of ${cell} cells`,
    {
      nodes: kinds.reduce((total, past) => total + count(past), 0),
      cells: pieces.length * count([1, 1, 1]),
    },
    "Use fewer divisions.",
  );
  return dimension;
}

/** The vertices of the cells that fill a unit square or cube. */
function blockVertices(shape: Shape): (readonly Point[])[] {
  const { vertices } = outlines[shape];
  if (shape === "wedge") {
    return blockVertices("triangle").map((base) => [0, 1].flatMap((z) => base.map((xy) => [...xy, z])));
  }
  if (!isSimplex(shape)) return [vertices.map((vertex) => vertex.map((xi) => (xi + 1) / 2))];
  // One simplex for each order of stepping along the axes to the far corner, so neighbours conform (Kuhn 1960).
  const dimension = vertices[0].length;
  return gridIndices(new Array(dimension).fill(dimension))
    .filter((turns) => new Set(turns).size === dimension)
    .map((turns) => oriented(vertices.map((_, step) => turns.map((turn) => Number(turn < step)))));
}

/** The nodes of those cells, in whole steps: as many to the block's side as the cells' order. */
function blockCells(type: CellType): Point[][] {
  const { shape, order } = referenceCell(type);
  return blockVertices(shape).map((vertices) =>
    placeNodes(type, vertices).map((node) => node.map((x) => Math.round(order * x))),
  );
}

export function grid({ cell: type, divisions, dimension: space, place, closed, sides }: Grid): Mesh {
  const { order, facets } = referenceCell(type);
  const dimension = space ?? (divisions.length as 2 | 3);
  const [nx, ny, nz = 1] = divisions;
  const [px, py, pz = 1] = divisions.map((count) => order * count + 1);
  const latticePoint = (i: number, j: number, k = 0): number => i + px * (j + py * k);
  const pieces = blockCells(type);
  const offsets = pieces.map((nodes) => nodes.map(([i, j, k]) => latticePoint(i, j, k)));
  const blocks = Array.from(
    { length: nx * ny * nz },
    (_, block) =>
      order * latticePoint(block % nx, Math.floor(block / nx) % ny, Math.floor(block / (nx * ny))),
  );

  // Serendipity cells leave some points of the lattice unused.
  const nodeAt = new Int32Array(px * py * pz).fill(-1);
  const usedOffsets = [...new Set(offsets.flat())];
  for (const block of blocks) for (const offset of usedOffsets) nodeAt[block + offset] = 0;
  const coordinates: number[] = [];
  for (let k = 0, point = 0; k < pz; k++) {
    for (let j = 0; j < py; j++) {
      for (let i = 0; i < px; i++, point++) {
        if (nodeAt[point] < 0) continue;
        if (closed && j === py - 1) {
          nodeAt[point] = nodeAt[latticePoint(i, 0, k)];
          continue;
        }
        nodeAt[point] = coordinates.length / dimension;
        const x = place(i / order, j / order, k / order);
        for (let d = 0; d < dimension; d++) coordinates.push(x[d]);
      }
    }
  }

  const cells: Cell[] = [];
  for (const block of blocks) {
    for (const piece of offsets) cells.push({ type, nodes: piece.map((offset) => nodeAt[block + offset]) });
  }

  const sets = new Map<string, MeshSet>();
  const mesh = { dimension, coordinates: Float64Array.from(coordinates), cells, sets };
  for (const [index, name] of sides.slice(0, 2 * divisions.length).entries()) {
    if (name === undefined) continue;
    const [axis, end] = [index >> 1, index & 1];
    const stride = [1, nx, nx * ny][axis];
    const onSide = pieces.flatMap((nodes, piece) =>
      facets.flatMap((facet, side) =>
        facet.nodes.every((n) => nodes[n][axis] === end * order) ? { piece, side } : [],
      ),
    );
    const members: Facet[] = [];
    for (let block = 0; block < blocks.length; block++) {
      if (Math.floor(block / stride) % divisions[axis] !== end * (divisions[axis] - 1)) continue;
      for (const { piece, side } of onSide) members.push({ cell: block * pieces.length + piece, side });
    }
    sets.set(name, meshSet(mesh, { facets: members }));
  }
  return mesh;
}

export function checkLength(generator: string, argument: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0)) {
    throw new MeshError(`${generator}: ${argument} must be a positive number, not ${quote(value)}.`);
  }
}
