import type { Body } from "../body.ts";

/** A direction in which a node cannot move. */
export interface Restraint {
  readonly node: number;
  readonly along: readonly number[];
}

/** The constraints, and the obstacles that the body touches at rest. */
export function restraintsOf({ unknowns, contact }: Body): Restraint[] {
  const touching = contact.touches.flat().flatMap((touch) => {
    const { node } = touch.spot;
    const normal = touch.normalIfTouching();
    if (node === undefined || !normal) return [];
    const directions = touch.obstacle.friction
      ? [
          [1, 0, 0],
          [0, 1, 0],
          [0, 0, 1],
        ]
      : [normal];
    return directions.map((along) => ({ node, along }));
  });
  return [...unknowns.supports.map(({ constraint: { node }, along }) => ({ node, along })), ...touching];
}
