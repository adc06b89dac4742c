import {
  type ErrorNorms,
  type ExactSolution,
  errorNorms,
  observedRate,
  type Series,
  type Study,
} from "@isochor/diagnostics";
import type { Problem } from "@isochor/kernel";
import { compressibleTube } from "../closed-forms/compressible-tube.ts";
import { tube } from "../cylinder.ts";
import { seriesOf, solved } from "./runs.ts";
import {
  BORE_PRESSURE,
  BULK,
  cylinderProblem,
  type Entrant,
  manufacturedProblem,
  manufacturedState,
} from "./specimens.ts";

const SPACINGS = [4, 8, 16, 32];

const NORMS: Record<keyof ErrorNorms, string> = {
  displacement: "L² error of the displacement",
  pressure: "L² error of the pressure",
  energy: "energy error",
};

interface Subject {
  readonly name: string;
  readonly description: string;
  readonly exact: ExactSolution;
  pose(entrant: Entrant, spacings: number): Problem;
}

interface Level {
  readonly h: number;
  readonly seconds: number;
  readonly errors?: ErrorNorms;
}

function cylinder(): Subject {
  const radial = compressibleTube(tube.inner, tube.outer, BULK, BORE_PRESSURE);
  return {
    name: "cylinder",
    description: "The neo-Hooke cylinder at K/μ = 10⁴, against its radial equation.",
    pose: (entrant, spacings) => cylinderProblem(entrant, spacings, BULK, BORE_PRESSURE),
    exact(position) {
      const R = Math.hypot(...position);
      const { radius, radialStretch, pressure } = radial(R);
      const hoop = radius / R;
      const deformation = position.flatMap((a, i) =>
        position.map((b, j) => Number(i === j) * hoop + ((radialStretch - hoop) * a * b) / R ** 2),
      );
      return { displacement: position.map((x) => (hoop - 1) * x), deformation, pressure };
    },
  };
}

const square: Subject = {
  name: "manufactured",
  description:
    "A square at K/μ = 10⁴ whose loads are made to give a known state: two finite shears, and a varying pressure.",
  pose: manufacturedProblem,
  exact: manufacturedState,
};

function refine({ pose, exact }: Subject, entrant: Entrant): Level[] {
  return SPACINGS.map((spacings) => {
    const problem = pose(entrant, spacings);
    const started = performance.now();
    const solution = solved(problem, 2);
    const seconds = (performance.now() - started) / 1000;
    return { h: 1 / spacings, seconds, errors: solution && errorNorms(solution.fields(), exact, 1) };
  });
}

export function withRate(series: Series): Series {
  const known = series.points.flatMap(({ x, y }) => (x !== null && y !== null ? [{ x, y }] : []));
  // After a mesh that is far worse than a coarser one, the slope would be no rate of convergence.
  const hasLeapt = known.length > 2 && known[known.length - 2].y > 2 * known[known.length - 3].y;
  return known.length > 1 && !hasLeapt ? { ...series, rate: observedRate(known) } : series;
}

/** Each norm against h on both subjects, and the cost of the cylinder's runs. */
export function convergenceStudies(entrants: readonly Entrant[]): Study[] {
  return [square, cylinder()].flatMap((subject) => {
    const runs = entrants.map((entrant) => refine(subject, entrant));
    const series = (x: "h" | "seconds", norm: keyof ErrorNorms): Series[] =>
      entrants.map((entrant, k) =>
        seriesOf(
          entrant,
          runs[k].map((level) => ({ x: level[x], y: level.errors?.[norm] ?? null })),
        ),
      );
    const studies: Study[] = (Object.keys(NORMS) as (keyof ErrorNorms)[]).map((norm) => ({
      name: `convergence-${subject.name}-${norm}`,
      title: `${NORMS[norm].replace(/^e/, "E")} against h: ${subject.name}`,
      description: `${subject.description} The rate is that between the two finest meshes, unless the error has just leapt.${norm === "energy" ? " The norm is the root of ∫ μ |∇u|² + p²/μ dV." : ""}`,
      x: { label: "h, the node spacing", log: true, descending: true },
      y: { label: NORMS[norm], log: true },
      series: series("h", norm).map(withRate),
    }));
    const cost: Study = {
      name: "convergence-cost",
      title: "Error against seconds",
      description: `${subject.description} The same four meshes, each solved on one thread. Lower and further left is better.`,
      x: { label: "seconds", log: true },
      y: { label: NORMS.energy, log: true },
      series: series("seconds", "energy"),
    };
    return subject === square ? studies : [...studies, cost];
  });
}
