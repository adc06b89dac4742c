// Measured curves: what makes one usable, and what can be read from them without a law.
import { brief, FitError } from "./error.ts";
import { MODES, type Mode } from "./homogeneous.ts";
import { sumOfSquares } from "./numbers.ts";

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

export function checkTest({ mode, name = mode, stretch, stress, lateralStretch = stretch }: TestData): void {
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

/** A secant of the first volumetric test, if there is one. */
export function bulkModulusIn(tests: readonly TestData[]): number | undefined {
  const test = tests.find(({ mode }) => mode === "volumetric");
  return test && Math.sqrt(sumOfSquares(test.stress) / sumOfSquares(test.stretch.map(Math.log))) / 3;
}

export function countRows(tests: readonly TestData[]): number {
  return tests.reduce((sum, { stretch }) => sum + stretch.length, 0);
}
