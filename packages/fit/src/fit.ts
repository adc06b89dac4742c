import { type Material, MaterialError, type MaterialSpec, material } from "@isochor/materials";
import { type Determinacy, determinacyOf } from "./determinacy.ts";
import { brief, FitError } from "./error.ts";
import type { Point } from "./least-squares.ts";
import { clamp, extent, largestMagnitude, rootMeanSquare, spaced } from "./numbers.ts";
import { checkOptions, type FitOptions } from "./options.ts";
import { Problem } from "./problem.ts";
import { search } from "./search.ts";
import { type Stability, stabilityOf } from "./stability.ts";
import { type Curve, curveOf } from "./tabulate.ts";
import type { TestData } from "./test-data.ts";
import { inOneUnit } from "./units.ts";
import { unknownsOf } from "./unknowns.ts";
import { lossesOfStability, warningsOf } from "./warnings.ts";

/** A test in the fit's unit, beside the law. */
export interface FittedTest extends TestData {
  /** The law's nominal stress at each row. */
  readonly fitted: readonly number[];
  readonly rms: number;
  readonly largestError: number;
  /** The law from rest over the range of the data, to plot. */
  readonly curve: Curve;
}

export interface Fit {
  /** An entry for a model's `materials`. */
  readonly material: MaterialSpec;
  /** Of the errors of nominal stress over all rows, whatever the kind of residual. */
  readonly rms: number;
  readonly unit?: string;
  /** The law and its number of terms, such as "ogden (3 terms)". */
  readonly label: string;
  /** The names of those that were fitted. */
  readonly constants: readonly string[];
  /** Whether the tests were taken at constant volume, or else where the resistance to a change of it comes from. */
  readonly volume: "incompressible" | "fixed" | "fitted";
  readonly shearModulus: number;
  /** Null if the law is incompressible. */
  readonly bulkModulus: number | null;
  /** The length of the residuals that were minimised, over that of the data. */
  readonly misfit: number;
  readonly tests: readonly FittedTest[];
  readonly stability: readonly Stability[];
  /** Whether it is stable in every mode, at strains as large as those tested. */
  readonly stable: boolean;
  readonly determinacy: Determinacy;
  readonly warnings: readonly string[];
}

/** The constants of a law that fit all the tests together best. Throws a `FitError` for bad data or options. */
export function fit(given: FitOptions): Fit {
  checkOptions(given);
  const options = { ...given, tests: inOneUnit(given.tests, given.unit) };
  const unknowns = unknownsOf(options);
  const { label, volume } = unknowns;
  const constants = unknowns.unknowns.map(({ name }) => name);
  checkEnoughRows(options.tests, label, constants.length);
  const problem = new Problem(unknowns, options);
  const { solid, minima } = firstSolid(problem, search(problem, options), label);
  const tests = options.tests.map((test) => beside(solid, test));
  const stability = stabilityOf(solid);
  const findings = {
    material: namesTerms(options) ? solid.spec : byExponent(solid.spec),
    rms: rootMeanSquare(tests.flatMap(errorsOf)),
    unit: tests[0].unit,
    label,
    constants,
    volume,
    shearModulus: solid.shearModulus,
    bulkModulus: solid.incompressible ? null : solid.bulkModulus,
    misfit: Math.sqrt(minima[0].cost),
    tests,
    stability,
    stable: lossesOfStability(stability, tests).length === 0,
    determinacy: determinacyOf(problem, tests, minima),
  };
  const warnings = warningsOf(findings);
  if (solid.shearModulus < 1.01 * problem.leastModulus) {
    warnings.push(
      `The closest ${label} has no positive shear modulus, so it was held at ${brief(solid.shearModulus)}: far too soft at small strain. Use --residuals relative, bounds or another law.`,
    );
  }
  return { ...findings, warnings };
}

function checkEnoughRows(tests: readonly TestData[], label: string, constants: number): void {
  const rows = tests.reduce((sum, { stretch }) => sum + new Set([1, ...stretch]).size - 1, 0);
  if (rows >= constants) return;
  throw new FitError(
    `${label} has ${constants} constants to fit, but the data have only ${rows} strained rows. Add rows, or use a law with fewer.`,
  );
}

/** The best minimum that `material` accepts, and those after it. */
function firstSolid(
  problem: Problem,
  minima: readonly Point[],
  label: string,
): { solid: Material; minima: Point[] } {
  // With no minimum, any point shows a fault in the keys that were fixed.
  const anywhere = problem.unknowns.map(({ constant }, k) =>
    clamp(constant.name === "nu" ? 0.25 : 1, problem.least[k], problem.most[k]),
  );
  let fault: string | undefined;
  for (const [place, x] of [...minima.map((point) => point.x), anywhere].entries()) {
    const values = problem.valuesAt(x).map((value, k) => {
      const { least, most } = problem.unknowns[k];
      return clamp(Number(value.toPrecision(12)), least, most);
    });
    try {
      const solid = material(problem.specOf(values));
      if (place < minima.length) return { solid, minima: minima.slice(place) };
    } catch (error) {
      if (!(error instanceof MaterialError)) throw error;
      fault ??= error.message;
    }
  }
  throw new FitError(
    `${label} cannot be fitted. ${fault ?? "From every start it had no stress at some row. Give --initial values, wider --bounds or more --starts."}`,
  );
}

function namesTerms({ fixed, bounds, initial }: FitOptions): boolean {
  return Object.entries({ ...bounds, ...fixed, ...initial }).some(
    ([name, value]) => /\d$/.test(name) || (Array.isArray(value) && !bounds?.[name]),
  );
}

/** The order of a series' terms would otherwise depend on the seed. */
function byExponent(spec: MaterialSpec): MaterialSpec {
  if (!("alpha" in spec)) return spec;
  const order = [...spec.alpha.keys()].sort((a, b) => spec.alpha[a] - spec.alpha[b]);
  const entries = Object.entries(spec).map(([key, value]) => [
    key,
    Array.isArray(value) ? order.map((k) => value[k]) : value,
  ]);
  return Object.fromEntries(entries);
}

function errorsOf({ stress, fitted }: Pick<FittedTest, "stress" | "fitted">): number[] {
  return fitted.map((value, k) => value - stress[k]);
}

function beside(solid: Material, test: TestData): FittedTest {
  const fitted = curveOf(solid, test.mode, test.stretch).points.map(({ stress }) => stress);
  const errors = errorsOf({ ...test, fitted });
  return {
    ...test,
    fitted,
    rms: rootMeanSquare(errors),
    largestError: largestMagnitude(errors),
    curve: curveOf(solid, test.mode, spaced(...extent([1, ...test.stretch]), 121)),
  };
}
