import type { Study } from "@isochor/diagnostics";
import { Solution } from "@isochor/kernel";
import { seriesOf } from "./runs.ts";
import { blockProblem, type Entrant } from "./specimens.ts";

const BULKS = [1e2, 1e3, 1e4, 1e5, 1e6];
/** In shear moduli: that of the benchmark, which compresses the block by 65%. */
const FULL_LOAD = 7.5;
const RATIO = Math.SQRT1_2;
const TRIES = 20;

/** The first share of the load, of a falling series, that converges with no cut. */
function largestStep(entrant: Entrant, bulk: number): number | null {
  const problem = blockProblem(entrant, 8, bulk, FULL_LOAD);
  for (let k = 0; k < TRIES; k++) {
    if (!new Solution(problem, { smallestIncrement: Infinity }).advance(RATIO ** k).failure)
      return RATIO ** k;
  }
  return null;
}

export function stepStudy(entrants: readonly Entrant[]): Study[] {
  return [
    {
      name: "step",
      title: "The largest load step that converges",
      description:
        "The plane-strain block on 9 × 9 nodes, from rest and with no cutting, as a share of the load that compresses it by 65%. An element that locks takes large steps because it hardly moves.",
      x: { label: "K/μ", log: true },
      y: { label: "share of the load", log: true },
      series: entrants.map((entrant) =>
        seriesOf(
          entrant,
          BULKS.map((x) => ({ x, y: largestStep(entrant, x) })),
        ),
      ),
    },
  ];
}
