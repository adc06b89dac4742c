// At given lateral stretches the stress is linear in the moduli, so they need no starting values.
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { secondStretch, statesOf } from "./homogeneous.ts";
import { sumOfSquares } from "./numbers.ts";
import type { Problem } from "./problem.ts";
import type { TestData } from "./test-data.ts";

/** `drawn` with its moduli from linear least squares, bounds aside. For a compressible law that is only a start. */
export function withBestModuli(
  problem: Problem,
  tests: readonly TestData[],
  drawn: readonly number[],
): number[] {
  const moduli = [...drawn.keys()].filter((k) => problem.linear[k]);
  if (moduli.length === 0) return [...drawn];
  const shaping = tests.filter(({ mode }) => mode !== "volumetric");
  const weights = problem.weightsOf(shaping);
  // A rubber nearly keeps its volume. A foam's lateral stretch follows from its drawn Poisson's ratio instead.
  const isFoam = problem.unknowns.some(({ constant }) => constant.ofVolume && constant.kind === "list");
  const guide = isFoam
    ? problem.lawAt(withPositiveTerms(problem, drawn))
    : { ...problem.lawAt(drawn), incompressible: true };
  const rows = shaping.flatMap(({ mode, stretch, stress }, t) =>
    statesOf(guide, mode, stretch).map(({ lateralStretch: third }, k) => ({
      first: stretch[k],
      second: secondStretch(mode, stretch[k], third),
      third,
      stress: stress[k],
      weight: weights[t][k],
    })),
  );
  const errors = (x: readonly number[]): number[] => {
    const law = problem.lawAt(x);
    return rows.map(
      ({ first, second, third, stress, weight }) =>
        (stress - law.stresses(first, second, third)[0] / first) * weight,
    );
  };
  // Not 0, at which a law may drop a term or have no solid.
  const x = drawn.map((value, k) => (problem.linear[k] ? 1e-30 : value));
  const here = errors(x);
  const columns = moduli.map((k) => errors(x.with(k, 1)).map((value, row) => here[row] - value));
  if (!Number.isFinite(sumOfSquares(columns.flat()))) return [...drawn];
  const lengths = columns.map((column) => Math.sqrt(sumOfSquares(column)) || 1);
  const design = new Matrix(
    columns.map((column, j) => column.map((value) => value / lengths[j])),
  ).transpose();
  const solution = new SingularValueDecomposition(design, { autoTranspose: true }).solve(
    Matrix.columnVector(here),
  );
  for (const [j, k] of moduli.entries()) x[k] = solution.get(j, 0) / lengths[j];
  return x;
}

/** A term of Ogden's series is stable if its modulus has the sign of its exponent. */
function withPositiveTerms(problem: Problem, drawn: readonly number[]): number[] {
  const { alpha } = problem.specOf(problem.valuesAt(drawn)) as { alpha: readonly number[] };
  return problem.unknowns.map(({ index = 0 }, k) => (problem.linear[k] ? Math.sign(alpha[index]) : drawn[k]));
}
