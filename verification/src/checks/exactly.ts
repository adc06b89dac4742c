import type { Check } from "./check.ts";

/** A value that the cells can represent exactly. `size` is its scale, where the value itself is none. */
export function exactly(expected: number, size = expected): Pick<Check, "expected" | "tolerance" | "basis"> {
  return {
    expected,
    tolerance: 1e-7 * Math.abs(size),
    basis: "no discretisation error: ten times Newton's tolerance",
  };
}
