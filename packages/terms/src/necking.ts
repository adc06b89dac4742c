import type { Element, Setting } from "@isochor/kernel";
import { withCaveat } from "./shared.ts";

/**
 * A quadratic cell has changes of volume that its pressure does not see. Once it flows, only the hardening resists some
 * of them, and a tension of that size makes them unstable.
 */
export function noteNecking(element: Element, { cell, analysis, material }: Setting): Element {
  const isProne = cell.order > 1 && analysis !== "plane-strain" && material.history?.variables.plasticStrain;
  return withCaveat(
    element,
    isProne
      ? "can turn unstable where plastic flow necks, and is then too soft. augmented-lagrangian and q1p0 hold there"
      : undefined,
  );
}
