import { type Body, discretise } from "./body.ts";
import type { Problem } from "./problem.ts";

/** One cell's tangent, with its inner fields condensed. */
export interface CellTangent {
  /** Index into the mesh's cells. */
  readonly cell: number;
  /** How many of its unknowns are displacements. They come first, node by node, and its other fields follow. */
  readonly displacements: number;
  /** Each unknown's row in the global system; -1 if it is prescribed. */
  readonly equations: Int32Array;
  /** Square, row by row. */
  readonly matrix: Float64Array;
}

/** The problem need not be well posed. */
export function cellTangentsAtRest(problem: Problem): Iterable<CellTangent> {
  const body = discretise(problem);
  return cellTangents(body, body.unknowns.atRest);
}

export function* cellTangents({ regions, unknowns }: Body, state: Float64Array): Generator<CellTangent> {
  for (const region of regions) {
    const { size, kept, displacements } = region.layout;
    for (const [index, cell] of region.cells.entries()) {
      region.deform(index, state);
      region.evaluate(true);
      region.mirrorTangent();
      region.condense(unknowns.scale);
      const equations = region.unknowns
        .slice(index * size, index * size + kept)
        .map((k) => unknowns.equation[k]);
      const matrix = new Float64Array(kept * kept).map(
        (_, k) => region.tangent[Math.floor(k / kept) * size + (k % kept)],
      );
      yield { cell, displacements, equations, matrix };
    }
  }
}
