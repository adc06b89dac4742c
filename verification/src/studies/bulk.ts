import type { Study } from "@isochor/diagnostics";
import { compressibleTube } from "../closed-forms/compressible-tube.ts";
import { tube } from "../cylinder.ts";
import { fits, seriesOf, solved } from "./runs.ts";
import { BORE_PRESSURE, cylinderProblem, type Entrant } from "./specimens.ts";

const BULKS = [1, 10, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, Infinity];

export function bulkStudy(entrants: readonly Entrant[]): Study[] {
  const exact = BULKS.map(
    (bulk) => compressibleTube(tube.inner, tube.outer, bulk, BORE_PRESSURE)(tube.inner).radius - tube.inner,
  );
  const series = entrants.map((entrant) =>
    seriesOf(
      entrant,
      BULKS.flatMap((bulk, k) => {
        const problem = cylinderProblem(entrant, 8, bulk, BORE_PRESSURE);
        if (!fits(problem)) return [];
        const bore = solved(problem, 2)?.displacement()[0];
        return {
          x: bulk === Infinity ? null : bulk,
          y: bore === undefined ? null : Math.abs(bore / exact[k] - 1),
        };
      }),
    ),
  );
  return [
    {
      name: "bulk",
      title: "Error against K/μ",
      description:
        "The neo-Hooke cylinder on 9 × 9 nodes, against its radial equation for the same K. Locking is an error that grows with K/μ. Formulations with a compressible law of their own differ at small K/μ for that reason.",
      x: { label: "K/μ", log: true },
      y: { label: "error of the bore displacement", log: true },
      series,
    },
  ];
}
