import { eachNeighbourPair } from "@isochor/mesh";
import type { Body } from "../body.ts";
import { describeCell, describePoint } from "../describe.ts";
import { ProblemError } from "../problem.ts";
import { AXES, positionOf } from "../vectors.ts";
import { Groups } from "./pieces.ts";
import { type Restraint, restraintsOf } from "./restraints.ts";
import { dependent, rigidMotions, speed } from "./rigid-motion.ts";

/** The test grows with the cube of the number of links. Past this, a mechanism shows as a singular tangent. */
const MOST_LINKS = 30;

/** A node that two links share, or that one link is held by. */
interface Tie extends Restraint {
  readonly link: number;
  readonly other?: number;
}

/** Cells joined by whole facets make a link. Throws if links that touch only at nodes can turn about them. */
export function checkForHinges(body: Body): void {
  const { mesh, analysis } = body.problem;
  const { dimension, coordinates, cells } = mesh;
  const groups = new Groups(cells.length);
  eachNeighbourPair(mesh, (first, second) => groups.join(first, second));
  const links = [...cells.keys()].filter((cell) => groups.root(cell) === cell);
  if (links.length === 1 || links.length > MOST_LINKS) return;

  const linksOfNode = new Map<number, Set<number>>();
  cells.forEach(({ nodes }, cell) => {
    for (const node of nodes)
      linksOfNode.set(node, (linksOfNode.get(node) ?? new Set()).add(groups.root(cell)));
  });
  const ties: Tie[] = restraintsOf(body).map((restraint) => ({
    ...restraint,
    link: [...(linksOfNode.get(restraint.node) ?? [])][0],
  }));
  for (const [node, [link, ...others]] of linksOfNode) {
    for (const along of AXES.slice(0, dimension)) {
      for (const other of others) ties.push({ node, along, link, other });
    }
  }

  const offsets = ties.map(({ node }) =>
    [0, 1, 2].map((i) => positionOf(mesh, node)[i] - coordinates[i] || 0),
  );
  const motions = links.flatMap((link) => rigidMotions(analysis).map((motion) => ({ link, motion })));
  const [free] = dependent(motions, ({ link, motion }) =>
    ties.map((tie, k) => {
      const sign = Number(tie.link === link) - Number(tie.other === link);
      return sign * speed(motion, offsets[k], tie);
    }),
  );
  const hinge =
    free && ties.find(({ link, other }) => other !== undefined && [link, other].includes(free.link));
  if (!hinge) return;
  throw new ProblemError(
    "constraints",
    `the part with ${describeCell(mesh, free.link)} is free to turn: it touches the rest only at nodes, such as ${describePoint(positionOf(mesh, hinge.node))}. Join it along whole sides of its cells, or add a constraint that holds it.`,
  );
}
