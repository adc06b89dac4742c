import type { Series } from "@isochor/diagnostics";
import { type Problem, Solution } from "@isochor/kernel";
import { referenceCell } from "@isochor/mesh";
import type { Entrant } from "./specimens.ts";

/** A study gives up on a run sooner than a solve does. */
const SMALLEST_INCREMENT = 2e-3;

export function fits({ formulation, mesh, analysis, parts }: Problem): boolean {
  return !formulation.misfit({
    cell: referenceCell(mesh.cells[0].type),
    analysis,
    material: parts[0].material,
  });
}

/** The solution at full load; nothing if it is not reached. */
export function solved(problem: Problem, steps: number): Solution | undefined {
  const solution = new Solution(problem, { tolerance: 1e-10, smallestIncrement: SMALLEST_INCREMENT });
  for (let step = 1; step <= steps; step++) if (solution.advance(step / steps).failure) return undefined;
  return solution;
}

export function seriesOf({ formulation: { name, family }, cell }: Entrant, points: Series["points"]): Series {
  return { formulation: name, family, cell, points };
}
