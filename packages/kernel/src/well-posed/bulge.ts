// To the first order, a flat membrane could swing about a hinged edge while another edge slides, and a quarter of a
// tube could turn between its planes of symmetry. Tension stops both. So a slack body's restraints are judged where
// they would be once it has bulged.
import { areaVector, referenceCell } from "@isochor/mesh";
import type { Body } from "../body.ts";
import { scatter } from "../scatter.ts";
import { isSlack } from "../solver/slack.ts";
import { extendBasis, unit } from "../vectors.ts";
import type { Restraint } from "./restraints.ts";

/** A node can bulge if this much of its unit normal is left free. */
const FREE = 0.7;

/** For each restrained node that can bulge, an irregular step of about a cell's size that its restraints allow. */
export function bulges(body: Body, restraints: readonly Restraint[]): Map<number, number[]> {
  const steps = new Map<number, number[]>();
  if (!isSlack(body)) return steps;
  const { mesh } = body.problem;
  const held = new Map(restraints.map(({ node }): [number, number[][]] => [node, []]));
  for (const { node, along } of restraints) extendBasis(held.get(node) as number[][], along);
  mesh.cells.forEach(({ type, nodes }, cell) => {
    nodes.forEach((node, a) => {
      const basis = held.get(node);
      if (!basis || steps.has(node)) return;
      const normal = unit(areaVector(mesh, cell, referenceCell(type).nodes[a]));
      const length = body.unknowns.scale[3 * node] * scatter(node);
      if (extendBasis(basis, normal, FREE))
        steps.set(
          node,
          basis[basis.length - 1].map((x) => length * x),
        );
    });
  });
  return steps;
}
