import type { Body } from "../body.ts";
import { describePoint } from "../describe.ts";
import { extendBasis, positionOf } from "../vectors.ts";

/** Why augmentation has not ended: most often a constraint keeps a node from getting out of an obstacle. */
export function describeUnsettled({ contact, unknowns, problem }: Body): string {
  const { dimension } = problem.mesh;
  const { spot, normal } = contact.touches
    .flat()
    .reduce((most, own) => (own.pressure > most.pressure ? own : most));
  const held: number[][] = [];
  for (const { constraint, along } of unknowns.supports)
    if (constraint.node === spot.node) extendBasis(held, along);
  if (spot.node === undefined || extendBasis(held, normal.slice(0, dimension)))
    return "the contact does not settle";
  const position = describePoint(positionOf(problem.mesh, spot.node));
  return `a constraint holds the node at ${position} inside an obstacle (check the obstacle's side, or leave that node out of its "on")`;
}
