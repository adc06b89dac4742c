import type { Study } from "@isochor/diagnostics";
import { seriesOf, solved } from "./runs.ts";
import { beamProblem, type Entrant } from "./specimens.ts";

const SKEWS = [0, 0.5, 1, 2, 3, 4];

export function distortionStudy(entrants: readonly Entrant[]): Study[] {
  const errorAt = (entrant: Entrant, skew: number): number | null => {
    const { problem, work } = beamProblem(entrant, skew);
    const solution = solved(problem, 1);
    return solution ? Math.abs(solution.work().loads / work - 1) : null;
  };
  return [
    {
      name: "distortion",
      title: "Error against distortion",
      description:
        "A beam 10 long and 2 deep, of two cells, in pure bending at K/μ = 10⁴. The side that they share leans, its ends moved each way by the skew. An error of 1 is a beam that does not bend.",
      x: { label: "skew", log: false },
      y: { label: "error of the end rotation", log: false },
      series: entrants.map((entrant) =>
        seriesOf(
          entrant,
          SKEWS.map((x) => ({ x, y: errorAt(entrant, x) })),
        ),
      ),
    },
  ];
}
