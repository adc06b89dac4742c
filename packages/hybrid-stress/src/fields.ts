import type { Field, FieldSpec } from "@isochor/kernel";
import { type Declare, multilinear } from "@isochor/terms";

/** By the names that the densities use. */
export type Fields = Record<string, Field>;

/** The pairs i ≤ j of directions, counted from 1. */
export function pairs(dimension: number): [number, number][] {
  const all: [number, number][] = [
    [1, 1],
    [1, 2],
    [2, 2],
    [1, 3],
    [2, 3],
    [3, 3],
  ];
  return all.filter(([, j]) => j <= dimension);
}

/**
 * One rotation a cell, and the least number of stress parameters: 6 in the plane and 21 in the solid. A symmetric
 * component s_ij varies in the directions other than i and j, and a skew one t_ij is constant.
 */
export function declareStress(declare: Declare, dimension: number): Fields {
  const fields: Fields = {};
  const add = (name: string, space: FieldSpec["space"], unit: FieldSpec["unit"]): void => {
    fields[name] = declare({ name, space, unit, role: "condensed" });
  };
  for (const axis of dimension === 2 ? [3] : [1, 2, 3]) add(`omega${axis}`, "constant", "one");
  for (const [i, j] of pairs(dimension)) {
    add(`s${i}${j}`, multilinear(i - 1, j - 1), "stress");
    if (i !== j) add(`t${i}${j}`, "constant", "stress");
  }
  return fields;
}

/**
 * The stretch U at each Gauss point carries out the paper's contact transformation: making W(U) − r : U stationary
 * in U gives −Wc(sym r), for laws that have no Wc in closed form. Declare it last, so that it is eliminated first.
 */
export function declareStretch(declare: Declare, components: readonly [number, number][]): Fields {
  return Object.fromEntries(
    components.map(([i, j]) => {
      const name = `U${i}${j}`;
      return [
        name,
        declare({ name, space: "pointwise", unit: "one", role: "condensed", atRest: Number(i === j) }),
      ];
    }),
  );
}
