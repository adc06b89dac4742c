// The spellings of the two small-strain moduli, and the relations of linear elasticity between them.
import { MaterialError, rounded } from "./error.ts";
import { type Constant, NOT_NEGATIVE, POSITIVE, scalar } from "./law.ts";

export type Shear = { mu: number } | { E: number };
export type Bulk = { bulk: number | "incompressible" } | { nu: number } | { lambda: number } | { d1: number };

export interface Lame {
  readonly mu: number;
  readonly lambda: number;
}

export const shearConstants: readonly Constant[] = [
  scalar("mu", "the shear modulus", { bounds: POSITIVE }),
  scalar("E", "Young's modulus", { insteadOf: "mu", bounds: POSITIVE }),
];

export const bulkConstants: readonly Constant[] = [
  scalar("bulk", "the small-strain bulk modulus", { kind: "bulk" }),
  scalar("nu", "Poisson's ratio", { insteadOf: "bulk", bounds: { exclusiveMinimum: -1, maximum: 0.5 } }),
  scalar("lambda", "Lamé's first constant", { insteadOf: "bulk" }),
  scalar("d1", "Abaqus's D1 = 2/bulk", { insteadOf: "bulk", bounds: NOT_NEGATIVE }),
].map((constant) => ({ ...constant, ofVolume: true }));

/** How an entry gives its resistance to a change of volume, and under which key. Infinity is incompressible. */
export interface Resistance {
  readonly key: string;
  readonly measure: "bulk" | "nu" | "lambda";
  readonly value: number;
}

/** Nothing if the entry gives none. */
export function resistanceOf({ bulk, nu, lambda, d1 }: Record<string, unknown>): Resistance | undefined {
  if (bulk === "incompressible") return { key: "bulk", measure: "bulk", value: Infinity };
  if (typeof bulk === "number") return { key: "bulk", measure: "bulk", value: bulk };
  // A deck may hold −0.
  if (typeof d1 === "number") return { key: "d1", measure: "bulk", value: 2 / Math.abs(d1) };
  if (typeof lambda === "number") return { key: "lambda", measure: "lambda", value: lambda };
  if (nu === 0.5) return { key: "nu", measure: "bulk", value: Infinity };
  return typeof nu === "number" ? { key: "nu", measure: "nu", value: nu } : undefined;
}

/** Adds to a law's constants those of Lamé that it takes but that were spelt otherwise. */
export function fillLame(
  constants: Record<string, unknown>,
  resistance: Resistance,
  takesLambda = false,
): void {
  if (typeof constants.E === "number") constants.mu = shearFromYoung(constants.E, resistance);
  // At J = 1 the terms in λ vanish, whatever it is.
  if (takesLambda)
    constants.lambda = resistance.value === Infinity ? 0 : lambdaOf(constants.mu as number, resistance);
}

function shearFromYoung(E: number, { key, measure, value }: Resistance): number {
  if (measure === "nu") return E / (2 * (1 + value));
  if (measure === "lambda") {
    // The positive root of 2μ² + (3λ − E) μ − Eλ, in whichever form does not cancel.
    const b = 3 * value - E;
    const root = Math.hypot(E + value, Math.sqrt(8) * value);
    return b > 0 ? (2 * E * value) / (root + b) : (root - b) / 4;
  }
  if (E < 9 * value) return E / (3 - E / (3 * value));
  throw new MaterialError(
    key,
    `${key} gives a bulk modulus of ${rounded(value)}, which no solid has with E = ${E}. Make it more than E/9.`,
  );
}

function lambdaOf(mu: number, resistance: Resistance): number {
  const { measure, value } = resistance;
  if (measure === "nu") return (2 * mu * value) / (1 - 2 * value);
  if (measure === "bulk") return value - (2 * mu) / 3;
  if (value + (2 * mu) / 3 > 0) return value;
  throw new MaterialError(
    "lambda",
    `lambda is ${value}, which leaves no positive bulk modulus with a shear modulus of ${rounded(mu)}. Make it more than ${rounded((-2 * mu) / 3)}.`,
  );
}

export function bulkOf(mu: number, resistance: Resistance): number {
  return resistance.measure === "bulk" ? resistance.value : lambdaOf(mu, resistance) + (2 * mu) / 3;
}
