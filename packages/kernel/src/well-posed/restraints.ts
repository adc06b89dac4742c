import type { Body } from "../body.ts";
import { AXES } from "../vectors.ts";

/** A direction in which a node cannot move. */
export interface Restraint {
  readonly node: number;
  readonly along: readonly number[];
  /** If it is the node's director that cannot: that vector, as long as a cell. */
  readonly director?: readonly number[];
}

/** The constraints, and the obstacles that the body touches at rest. */
export function restraintsOf(body: Body): Restraint[] {
  const touching = body.contact.touches.flat().flatMap((touch) => {
    const { node } = touch.spot;
    const normal = touch.normalIfTouching();
    if (node === undefined || !normal) return [];
    return (touch.obstacle.friction ? AXES : [normal]).map((along) => ({ node, along }));
  });
  return [...heldBy(body), ...touching];
}

/** The constraints alone. */
export function heldBy({ unknowns, regions }: Body): Restraint[] {
  const { directors } = regions[0].tables;
  return unknowns.supports.map(({ constraint: { node, director }, along }): Restraint => {
    if (!director || !directors) return { node, along };
    const first = 3 * node - directors.length;
    const own = Array.from(directors.subarray(first, first + 3), (x) => x * unknowns.scale[first]);
    return { node: first / 3, along, director: own };
  });
}
