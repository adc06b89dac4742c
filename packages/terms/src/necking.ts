import type { Element, Setting } from "@isochor/kernel";
import { withCaveat } from "./shared.ts";

/**
 * A quadratic cell has changes of volume that its pressure does not see. Once it flows, only the hardening resists some
 * of them, and a tension of that size makes them unstable.
 */
const UNSTABLE = "can turn unstable where plastic flow necks, and is then too soft";

/** Tells of an element's fault in a neck, where the model can have one. */
export function noteNecking(
  element: Element,
  { cell, analysis, material }: Setting,
  fault = cell.order > 1 ? UNSTABLE : undefined,
): Element {
  const isProne = fault && analysis !== "plane-strain" && material.history?.variables.plasticStrain;
  return withCaveat(element, isProne ? `${fault}. augmented-lagrangian and q1p0 hold there` : undefined);
}
