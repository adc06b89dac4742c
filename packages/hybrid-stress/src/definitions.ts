// The formulas that the densities share, in two dimensions or three.
import { identity, rotation, type Tensor2 } from "@isochor/tensor";
import { pairs } from "./fields.ts";

/**
 * The solid's rotation is in modified Rodrigues parameters, ω = 4 tan(angle/4) about its axis. They are smooth at
 * rest and through a half turn, and run out only at a whole one.
 */
export function rotationOf(omega: readonly number[]): Tensor2 {
  if (omega.length === 1) return rotation([0, 0, 1], omega[0]);
  const size = Math.hypot(...omega);
  return size === 0
    ? identity()
    : rotation(
        omega.map((x) => x / size),
        4 * Math.atan(size / 4),
      );
}

function rotationFormulas(dimension: number): Record<string, string> {
  if (dimension === 2)
    return { R11: "cos(omega3)", R12: "-sin(omega3)", R21: "sin(omega3)", R22: "cos(omega3)" };
  const formulas: Record<string, string> = {
    square: "omega1^2 + omega2^2 + omega3^2",
    outer: "128 / (16 + square)^2",
    spin: "outer * (16 - square) / 8",
  };
  for (const [i, j, k] of [
    [1, 2, 3],
    [2, 3, 1],
    [3, 1, 2],
  ]) {
    formulas[`R${i}${i}`] = `1 - outer * (omega${j}^2 + omega${k}^2)`;
    formulas[`R${i}${j}`] = `outer * omega${i} * omega${j} - spin * omega${k}`;
    formulas[`R${j}${i}`] = `outer * omega${i} * omega${j} + spin * omega${k}`;
  }
  return formulas;
}

/**
 * X = RᵀF is the stretch that the displacement and the rotation imply. r is the Biot stress, from its contravariant
 * components on the base vectors g at the cell's centre. `imbalance` is |skew(X r)|², which vanishes when angular
 * momentum balances.
 */
export function definitions(dimension: number): Record<string, string> {
  const axes = [1, 2, 3].slice(0, dimension);
  const sum = (term: (k: number) => string): string => `(${axes.map(term).join(" + ")})`;
  const ordered = (i: number, j: number): string => `${Math.min(i, j)}${Math.max(i, j)}`;
  const component = (i: number, j: number): string =>
    i === j ? `s${i}${i}` : `(s${ordered(i, j)} ${i < j ? "+" : "-"} t${ordered(i, j)})`;
  const formulas = rotationFormulas(dimension);
  for (const i of axes) {
    for (const j of axes) {
      formulas[`X${i}${j}`] = sum((k) => `R${k}${i} * F${k}${j}`);
      formulas[`r${i}${j}`] = sum((k) => `g${k}${i} * ${sum((l) => `g${l}${j} * ${component(k, l)}`)}`);
    }
  }
  const skews = pairs(dimension).filter(([i, j]) => i !== j);
  return {
    ...formulas,
    rX: sum((i) => sum((j) => `r${i}${j} * X${j}${i}`)),
    rU: sum((i) => sum((j) => `r${i}${j} * U${ordered(i, j)}`)),
    imbalance: skews
      .map(([i, j]) => `${sum((k) => `X${i}${k} * r${k}${j} - X${j}${k} * r${k}${i}`)}^2 / 2`)
      .join(" + "),
  };
}
