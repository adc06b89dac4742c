import { readFileSync } from "node:fs";
import { readTest, tabulate } from "../src/index.ts";

export const SHAPING = ["uniaxial", "planar", "equibiaxial"];

export const treloar = SHAPING.map((mode) =>
  readTest(readFileSync(new URL(`../../../docs/examples/treloar-${mode}.csv`, import.meta.url)), { mode }),
);

/** Exact data. They come through `Material`, which the search does not use, and which is checked against solves. */
export function testsOf(material, { modes = [...SHAPING, "volumetric"], lateral = false, ...options } = {}) {
  return tabulate({ material, stretch: [0.7, 3], points: 15, ...options })
    .curves.filter(({ mode }) => modes.includes(mode))
    .map(({ mode, points }) => ({
      mode,
      stretch: points.map(({ stretch }) => stretch),
      stress: points.map(({ stress }) => stress),
      lateralStretch: lateral ? points.map(({ lateralStretch }) => lateralStretch) : undefined,
    }));
}

/** The same, with each number matched to a relative error. */
export function near(value, error) {
  if (Array.isArray(value)) return value.map((entry) => near(entry, error));
  if (typeof value === "object")
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, near(entry, error)]));
  if (typeof value !== "number") return value;
  return {
    $$typeof: Symbol.for("jest.asymmetricMatcher"),
    asymmetricMatch: (actual) => Math.abs(actual - value) <= error * Math.abs(value),
    toAsymmetricMatcher: () => `near ${value}`,
  };
}
