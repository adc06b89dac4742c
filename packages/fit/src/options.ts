import { brief, checkCount, FitError } from "./error.ts";
import { MODES, type Mode } from "./homogeneous.ts";

/** One measured curve. */
export interface TestData {
  readonly mode: Mode;
  /** What messages and plots call it. */
  readonly name?: string;
  /** In a volumetric test it is J^(1/3). */
  readonly stretch: readonly number[];
  /** Nominal: force over the original area. In a volumetric test it is −pressure · J^(2/3). */
  readonly stress: readonly number[];
  /** Of the thickness. A compressible law is fitted to it too. */
  readonly lateralStretch?: readonly number[];
  /** Of the stress, such as "kPa". Tests in different units are converted. */
  readonly unit?: string;
  /** Set if `stress` was worked out from a true stress by taking the volume as constant. */
  readonly assumesConstantVolume?: boolean;
  /** From reading it. The fit passes them on. */
  readonly warnings?: readonly string[];
}

/** By a constant's name. `alpha` is a whole list, and `alpha2` its second entry. */
type ByConstant<Value> = Readonly<Record<string, Value>>;

export interface FitOptions {
  /** Up to 20, with 100,000 rows in all. */
  readonly tests: readonly TestData[];
  /** Any isotropic law. */
  readonly model: string;
  /** Up to 6: the terms of `ogden` (default 3) or `ogden-foam` (2), or the order of a polynomial (2; 3 if in I1 alone). */
  readonly terms?: number;
  /** The formula of a `custom` law. Each name in it that is no variable is fitted. */
  readonly energy?: string;
  /** Keys of the material that are not fitted, in any spelling, such as {nu: 0.49, convention: "abaqus"}. */
  readonly fixed?: ByConstant<number | string | readonly number[]>;
  /** The least and greatest value; either may be infinite. */
  readonly bounds?: ByConstant<readonly [number, number]>;
  /** Values for the first start. One for `bulk` has it fitted even without a volumetric test. */
  readonly initial?: ByConstant<number | readonly number[]>;
  /** What is squared and summed: the errors of nominal stress (the default), or each over its stress. */
  readonly residuals?: "absolute" | "relative";
  /** Up to 1000. By default 8 for each constant that is not a modulus. */
  readonly starts?: number;
  /** Of the random starts. Default 1. */
  readonly seed?: number;
  /** Of the fitted moduli, and of those given here. Default: that of the first test that has one. */
  readonly unit?: string;
}

const MOST_ROWS = 100_000;

export function checkOptions({
  tests,
  terms = 1,
  starts = 1,
  seed = 1,
  residuals = "absolute",
}: FitOptions): void {
  checkCount("terms", terms, 1, 6);
  checkCount("starts", starts, 1, 1000);
  checkCount("seed", seed, 0, 2 ** 32 - 1);
  if (residuals !== "absolute" && residuals !== "relative")
    throw new FitError(`residuals is ${JSON.stringify(residuals)}. Give absolute or relative.`);
  if (!tests.some(({ mode }) => mode !== "volumetric"))
    throw new FitError(
      "there is no test that changes the shape. Give a uniaxial, planar or equibiaxial one.",
    );
  checkCount("the number of tests", tests.length, 1, 20);
  const rows = tests.reduce((sum, { stretch }) => sum + stretch.length, 0);
  if (rows > MOST_ROWS)
    throw new FitError(`the tests have ${rows} rows; the limit is ${MOST_ROWS}. Thin them out.`);
  for (const test of tests) checkTest(test);
}

function checkTest({ mode, name = mode, stretch, stress, lateralStretch = stretch }: TestData): void {
  const refuse = (fault: string): never => {
    throw new FitError(`${name}: ${fault}`);
  };
  if (!MODES.includes(mode)) refuse(`the mode is unknown. Use one of: ${MODES.join(", ")}.`);
  if (stress.length !== stretch.length || lateralStretch.length !== stretch.length)
    refuse("its lists differ in length. Give one stress for each stretch.");
  const bad = stretch.findIndex(
    (value, k) => !(isStretch(value) && isStretch(lateralStretch[k]) && Math.abs(stress[k]) < 1e100),
  );
  if (bad >= 0) {
    refuse(
      `row ${bad + 1} has a stretch of ${brief(stretch[bad])} and a stress of ${brief(stress[bad])}. Give finite stresses, and stretches from 0.001 to 1000.`,
    );
  }
  if (!(stretch.reduce((work, value, k) => work + (value - 1) * stress[k], 0) > 1e-100))
    refuse(
      "the stress does not rise with the stretch. Give tension as positive and compression as negative.",
    );
}

export function isStretch(value: number): boolean {
  return value >= 1e-3 && value <= 1e3;
}

/** The stress over the strain of each row that has both, in units that make it the shear modulus at small strain. */
export function secantModuli(tests: readonly TestData[]): number[] {
  const factors = { uniaxial: 3, planar: 4, equibiaxial: 6, volumetric: NaN };
  return tests
    .flatMap(({ mode, stretch, stress }) =>
      stress.map((value, k) => value / (factors[mode] * Math.log(stretch[k]))),
    )
    .filter((modulus) => modulus > 0 && modulus < Infinity)
    .sort((a, b) => a - b);
}
