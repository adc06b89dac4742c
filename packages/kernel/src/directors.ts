// The unit vectors through the thickness of a surface, at its nodes, for elements that bend.
import { areaVector, type Mesh, referenceCell } from "@isochor/mesh";
import { dot } from "@isochor/tensor";
import type { Layout, PlacedField } from "./cells/layout.ts";
import { describeCell, describePoint } from "./describe.ts";
import { type Problem, ProblemError } from "./problem.ts";

/** The cosine of the most that a director may lean from a cell's own normal: a fold of 120°, but no branch. */
const LEAST_ALIGNMENT = 0.499;

export function directorField({ fields }: Layout): PlacedField | undefined {
  return fields.find(({ space }) => space === "director");
}

/** The mean of the normals of the cells round each node, with their mirror images in a plane of symmetry. */
export function directorsOf(problem: Problem): Float64Array {
  const { mesh } = problem;
  const directors = new Float64Array(mesh.coordinates.length);
  const at = (node: number): Float64Array => directors.subarray(3 * node, 3 * node + 3);
  const normals = cornerNormals(mesh);
  for (const { node, normal } of normals) for (let i = 0; i < 3; i++) directors[3 * node + i] += normal[i];
  for (const [node, directions] of heldDirections(problem)) {
    if (directions.size < 3) for (const direction of directions) directors[3 * node + direction] = 0;
  }
  for (let node = 0; 3 * node < directors.length; node++) at(node).set(unit([...at(node)]));
  const leaning = normals.find(({ node, normal }) => !(dot(normal, at(node)) > LEAST_ALIGNMENT));
  if (!leaning) return directors;
  const position = describePoint(mesh.coordinates.subarray(3 * leaning.node, 3 * leaning.node + 3));
  throw new ProblemError(
    "mesh",
    `the surface has no one normal at ${position}, on ${describeCell(mesh, leaning.cell)}: it branches, folds by over 120°, lies in a plane of symmetry, or that cell is not convex. Round it off or remesh there, or mesh it as a solid.`,
  );
}

function unit(vector: readonly number[]): number[] {
  const length = Math.hypot(...vector);
  return vector.map((x) => x / length);
}

function cornerNormals(mesh: Mesh): { cell: number; node: number; normal: number[] }[] {
  return mesh.cells.flatMap(({ type, nodes }, cell) =>
    nodes.map((node, a) => ({
      cell,
      node,
      normal: unit(areaVector(mesh, cell, referenceCell(type).nodes[a])),
    })),
  );
}

/** By node. A director that is held in all three is clamped, and in fewer lies in planes of symmetry. */
function heldDirections({ constraints }: Problem): Map<number, Set<number>> {
  const held = new Map<number, Set<number>>();
  for (const { node, direction } of constraints.filter(({ direction }) => direction > 2))
    held.set(node, (held.get(node) ?? new Set()).add(direction));
  return held;
}
