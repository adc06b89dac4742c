/** One published or closed-form value, and ours. */
export interface Check {
  /** Starts with its suite's name. */
  readonly name: string;
  /** The author and year, or the closed form. */
  readonly source: string;
  readonly expected: number;
  /** Null if the solve did not get there. */
  readonly actual: number | null;
  /** On the absolute difference. */
  readonly tolerance: number;
  /** Where the tolerance comes from, and anything that had to be inferred or corrected. */
  readonly basis: string;
  readonly passed: boolean;
}

/** The checks of one source. */
export interface Suite {
  /** Such as "aly-tube". `isochor verify` takes it, or any of its words. */
  readonly name: string;
  readonly title: string;
  /** `full` adds the slowest checks. */
  run(options: { readonly full: boolean }): Promise<Check[]>;
}

export function check({ name, source, expected, actual, tolerance, basis }: Omit<Check, "passed">): Check {
  const known = Number.isFinite(actual) ? actual : null;
  const passed = known !== null && Math.abs(known - expected) <= tolerance;
  return { name, source, expected, actual: known, tolerance, basis, passed };
}

/** A value as its source prints it, which is good to half of its last digit. */
export function printed(text: string): Pick<Check, "expected" | "tolerance" | "basis"> {
  const [, decimals = ""] = text.split(".");
  return {
    expected: Number(text),
    tolerance: Number(`5e-${decimals.length + 1}`),
    basis: "the printed digits",
  };
}

/** A value that the cells can represent exactly. `size` is its scale, where the value itself is none. */
export function exactly(expected: number, size = expected): Pick<Check, "expected" | "tolerance" | "basis"> {
  return {
    expected,
    tolerance: 1e-7 * Math.abs(size),
    basis: "no discretisation error: ten times Newton's tolerance",
  };
}

export async function gather(...parts: AsyncIterable<Check>[]): Promise<Check[]> {
  const checks: Check[] = [];
  for (const part of parts) for await (const own of part) checks.push(own);
  return checks;
}
