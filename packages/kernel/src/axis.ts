// The axis of an axisymmetric body: which nodes lie on it, and that they stay there.
import { bounds, facetNodes, type Mesh, nodeCount } from "@isochor/mesh";
import { describePoint } from "./describe.ts";
import { type Problem, ProblemError } from "./problem.ts";
import type { Support } from "./supports.ts";
import { largestMagnitude, positionOf } from "./vectors.ts";

const ROUND_OFF = 1e-9;

export function findAxisNodes({ mesh }: Problem): number[] {
  const roundOff = ROUND_OFF * Math.abs(bounds(mesh).max[0]);
  const onAxis: number[] = [];
  for (let node = 0; node < nodeCount(mesh); node++) {
    const position = positionOf(mesh, node);
    if (position[0] < -roundOff) {
      throw new ProblemError(
        "mesh",
        `the node at ${describePoint(position)} has a negative radius. In axisymmetry x is the radius and y the axis: mesh only the half with x ≥ 0.`,
      );
    }
    if (position[0] <= roundOff) onAxis.push(node);
  }
  return onAxis;
}

/** A side on the axis is no surface, so it meets no obstacle. */
export function offTheAxis(problem: Problem, axisNodes: readonly number[]): Problem {
  const onAxis = new Set(axisNodes);
  const obstacles = problem.obstacles?.map((obstacle) => ({
    ...obstacle,
    facets: obstacle.facets.filter((facet) =>
      facetNodes(problem.mesh, facet).some((node) => !onAxis.has(node)),
    ),
  }));
  return { ...problem, obstacles };
}

/** Throws if the supports of a node on the axis, in whatever directions, add up to a radial displacement. */
export function checkAxisStays(mesh: Mesh, axisNodes: readonly number[], supports: readonly Support[]): void {
  const ofNode = new Map(axisNodes.map((node): [number, Support[]] => [node, []]));
  for (const support of supports) ofNode.get(support.constraint.node)?.push(support);
  for (const [node, own] of ofNode) {
    const terms = radialTerms(own);
    const x = terms.reduce((sum, term) => sum + term, 0);
    if (!(Math.abs(x) > ROUND_OFF * largestMagnitude(terms))) continue;
    throw new ProblemError(
      "constraints",
      `x = ${Number(x.toPrecision(6))} would move the node at ${describePoint(positionOf(mesh, node))} off the axis, and tear the body open. Leave the axis out of that set.`,
    );
  }
}

/** What each of a node's supports adds to its x, by Cramer's rule. One that stays where a stage finds it adds NaN. */
function radialTerms(supports: readonly Support[]): number[] {
  // A lone support on the axis is radial.
  const [a, b = [0, 1]] = supports.map(({ along }) => along);
  const shares = [b[1], -a[1]].map((x) => x / (a[0] * b[1] - a[1] * b[0]));
  return supports.map(({ constraint: { displacement = NaN } }, k) => {
    if (Math.abs(shares[k]) < ROUND_OFF) return 0;
    return shares[k] * (typeof displacement === "number" ? displacement : displacement(1));
  });
}
