// Which side of a surface its normals are on follows from its shape, and never from the order of a cell's nodes.

import { describeCell } from "./describe.ts";
import { MeshError } from "./errors.ts";
import { eachSide } from "./facets.ts";
import { position } from "./geometry.ts";
import type { Mesh } from "./mesh.ts";
import { combine, dot } from "./points.ts";
import { quadrature } from "./quadrature.ts";
import { referenceCell } from "./reference-cell.ts";
import { areaVector } from "./surface.ts";
import { TupleIndex } from "./tuple-index.ts";

/** A sheet that bulges by less than this share of its size is flat. */
const FLAT = 1e-4;

interface Neighbour {
  readonly cell: number;
  /** Whether its normal is on the other side. */
  readonly opposed: boolean;
}

/** Across the edges that just two cells share. Where more meet, each is the rim of a sheet of its own. */
function neighboursOf(mesh: Mesh): Neighbour[][] {
  const index = new TupleIndex();
  const edges: { cell: number; rising: boolean }[][] = [];
  eachSide(mesh, (cell, _, vertices, count) => {
    const edge = index.add(vertices, count);
    edges[edge] ??= [];
    edges[edge].push({ cell, rising: vertices[0] < vertices[1] });
  });
  const neighbours = mesh.cells.map((): Neighbour[] => []);
  for (const [first, second] of edges.filter(({ length }) => length === 2)) {
    const opposed = first.rising === second.rising;
    neighbours[first.cell].push({ cell: second.cell, opposed });
    neighbours[second.cell].push({ cell: first.cell, opposed });
  }
  return neighbours;
}

/** Positive if the normals point away from the sheet's centroid or, on a flat one, to +z, failing that +y, or +x. */
function outwardness(mesh: Mesh, sheet: readonly number[], signs: Int8Array): number {
  const patches = sheet.flatMap((cell) => {
    const { shape, values } = referenceCell(mesh.cells[cell].type);
    const positions = mesh.cells[cell].nodes.map((node) => position(mesh, node));
    const { points, weights } = quadrature(shape, 2);
    return points.map((xi, q) => ({
      place: combine(values(xi), positions),
      area: areaVector(mesh, cell, xi).map((x) => signs[cell] * weights[q] * x),
    }));
  });
  const sizes = patches.map(({ area }) => Math.hypot(...area));
  const whole = sizes.reduce((sum, size) => sum + size);
  const centroid = combine(
    sizes.map((size) => size / whole),
    patches.map(({ place }) => place),
  );
  let bulge = 0;
  for (const { place, area } of patches) bulge += dot(place, area) - dot(centroid, area);
  if (Math.abs(bulge) > FLAT * whole ** 1.5) return bulge;
  const facing = [2, 1, 0].map((i) => patches.reduce((sum, { area }) => sum + area[i], 0));
  return facing.find((area) => Math.abs(area) > FLAT * whole) ?? 1;
}

/** Marks the cells to turn over, so that each sheet's normals all lie on its outer side. */
export function cellsToTurnOver(mesh: Mesh): Uint8Array {
  const neighbours = neighboursOf(mesh);
  const signs = new Int8Array(mesh.cells.length);
  for (const seed of mesh.cells.keys()) {
    if (signs[seed]) continue;
    signs[seed] = 1;
    const sheet = [seed];
    for (const own of sheet) {
      for (const { cell, opposed } of neighbours[own]) {
        const sign = opposed ? -signs[own] : signs[own];
        if (signs[cell] === -sign) {
          throw new MeshError(
            `The surface has only one side, like a Möbius strip: going round it turns cell ${describeCell(mesh, cell)} over. Cut it there, or remesh.`,
          );
        }
        if (signs[cell] === 0) sheet.push(cell);
        signs[cell] = sign;
      }
    }
    if (outwardness(mesh, sheet, signs) < 0) for (const cell of sheet) signs[cell] *= -1;
  }
  return Uint8Array.from(signs, (sign) => Number(sign < 0));
}
