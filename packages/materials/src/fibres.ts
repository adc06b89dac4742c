import { MaterialError, show } from "./error.ts";
import { type Constant, scalar } from "./law.ts";

/** The direction of each family of fibres in the undeformed body, of any length. A missing z is 0. */
export type Fibres = { fibres: readonly (readonly number[])[] };

/** The isochoric invariants of each family: Ī4 = A · C̄A and Ī5 = A · C̄²A. */
export const FIBRE_INVARIANTS = [
  ["I4", "I5"],
  ["I6", "I7"],
] as const;

export function fibresConstant(more: Partial<Constant> = {}): Constant {
  const maxItems = FIBRE_INVARIANTS.length;
  return scalar("fibres", "the direction of each family of fibres", {
    kind: "directions",
    maxItems,
    ...more,
  });
}

export function isDirection(value: unknown): value is number[] {
  return Array.isArray(value) && [2, 3].includes(value.length) && value.every(Number.isFinite);
}

/** Unit vectors, one after another. Throws unless there is one for each family that the energy uses. */
export function directionsOf({ fibres = [] }: Partial<Fibres>, variables: readonly string[]): Float64Array {
  const needed = FIBRE_INVARIANTS.findLastIndex((own) => own.some((name) => variables.includes(name))) + 1;
  if (fibres.length !== needed) {
    const uses = ["no fibre invariant", "I4 or I5", "I6 or I7, of a second family"][needed];
    const cure = ["Leave it out", "Give one direction, such as [[1, 0, 0]]", "Give two directions"][needed];
    throw new MaterialError("fibres", `fibres is ${show(fibres)}, but the energy has ${uses}. ${cure}.`);
  }
  return Float64Array.from(
    fibres.flatMap(([x, y, z = 0]) => {
      const length = Math.hypot(x, y, z);
      if (length > 0) return [x / length, y / length, z / length];
      throw new MaterialError(
        "fibres",
        `fibres is ${show(fibres)}, and a zero vector has no direction. Correct it.`,
      );
    }),
  );
}
