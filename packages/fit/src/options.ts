import { checkCount, FitError } from "./error.ts";
import { checkTest, countRows, type TestData } from "./test-data.ts";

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
  const rows = countRows(tests);
  if (rows > MOST_ROWS)
    throw new FitError(`the tests have ${rows} rows; the limit is ${MOST_ROWS}. Thin them out.`);
  for (const test of tests) checkTest(test);
}
