import type { Analysis } from "../analysis.ts";
import type { Body } from "../body.ts";
import { axisNames, describeCell } from "../describe.ts";
import { ProblemError } from "../problem.ts";
import { bulges } from "./bulge.ts";
import { pieces } from "./pieces.ts";
import { heldBy, type Restraint, restraintsOf } from "./restraints.ts";

export interface RigidMotion {
  readonly name: string;
  /** The velocity in one direction of a point at `position`. */
  velocity(position: ArrayLike<number>, direction: number): number;
}

const translation = (axis: number): RigidMotion => ({
  name: `move along ${axisNames[axis]}`,
  velocity: (_, direction) => (direction === axis ? 1 : 0),
});

const rotation = (axis: number): RigidMotion => ({
  name: `rotate about ${axisNames[axis]}`,
  velocity(position, direction) {
    const [next, last] = [(axis + 1) % 3, (axis + 2) % 3];
    return direction === next ? -position[last] : direction === last ? position[next] : 0;
  },
});

export function rigidMotions(analysis: Analysis): RigidMotion[] {
  if (analysis === "axisymmetric") return [translation(1)];
  if (analysis === "3d") return [...[0, 1, 2].map(translation), ...[0, 1, 2].map(rotation)];
  return [translation(0), translation(1), rotation(2)];
}

export function speed(
  motion: RigidMotion,
  position: ArrayLike<number>,
  { along, director }: Restraint,
): number {
  const velocity = (i: number): number =>
    director ? motion.velocity(director, i) - motion.velocity([0, 0, 0], i) : motion.velocity(position, i);
  return along.reduce((sum, x, i) => sum + x * velocity(i), 0);
}

/** Throws if some piece of the body can move rigidly without disturbing a constraint or an obstacle. */
export function checkBodyIsHeld(body: Body): void {
  const freedom = describeFreedom(body, restraintsOf(body));
  if (freedom) throw new ProblemError("constraints", freedom);
}

/** Whether the constraints alone would leave it free. */
export function restsOnObstacles(body: Body): boolean {
  return body.contact.patches.length > 0 && describeFreedom(body, heldBy(body)) !== undefined;
}

function describeFreedom(body: Body, restraints: readonly Restraint[]): string | undefined {
  const { mesh, analysis } = body.problem;
  const bulge = bulges(body, restraints);
  const { dimension, coordinates } = mesh;
  const all = pieces(mesh, [...mesh.cells.keys()]);
  for (const { cell, nodes } of all) {
    const inside = new Set(nodes);
    const held = restraints.filter(({ node }) => inside.has(node));
    const positions = held.map(({ node }) =>
      [0, 1, 2].map((i) =>
        i < dimension
          ? coordinates[node * dimension + i] -
            coordinates[nodes[0] * dimension + i] +
            (bulge.get(node)?.[i] ?? 0)
          : 0,
      ),
    );
    const free = dependent(rigidMotions(analysis), (motion) =>
      held.map((restraint, k) => speed(motion, positions[k], restraint)),
    );
    if (free.length === 0) continue;
    const subject =
      all.length === 1
        ? "the body is"
        : `the mesh is in ${all.length} unconnected pieces, and the one with ${describeCell(mesh, cell)} is`;
    const motions = new Intl.ListFormat("en-GB").format(free.map(({ name }) => name));
    const touch = body.problem.obstacles?.length ? ", or let it touch an obstacle from the start" : "";
    const cure = all.length === 1 ? touch : ", or merge the nodes where the pieces touch";
    return `${subject} free to ${motions}. Add a constraint that holds it${cure}.`;
  }
  return undefined;
}

/** The items whose vectors are combinations of those before them, by Gram-Schmidt. */
export function dependent<Item>(items: readonly Item[], vectorOf: (item: Item) => number[]): Item[] {
  const dot = (a: number[], b: number[]): number => a.reduce((sum, x, k) => sum + x * b[k], 0);
  const basis: number[][] = [];
  return items.filter((item) => {
    let vector = vectorOf(item);
    const before = dot(vector, vector);
    for (const unit of basis) {
      const along = dot(vector, unit);
      vector = vector.map((x, k) => x - along * unit[k]);
    }
    const after = dot(vector, vector);
    if (after <= 1e-14 * before) return true;
    basis.push(vector.map((x) => x / Math.sqrt(after)));
    return false;
  });
}
