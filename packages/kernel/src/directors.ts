// The unit vectors through the thickness of a surface, at its nodes, for elements that bend.
import { areaVector, type Mesh, referenceCell } from "@isochor/mesh";
import { dot } from "@isochor/tensor";
import { describeCell, describePoint } from "./describe.ts";
import { type Constraint, type Problem, ProblemError } from "./problem.ts";
import { unitAlong } from "./supports.ts";
import { extendBasis, positionOf, unit } from "./vectors.ts";

/** The cosine of the most that a director may lean from a cell's own normal: a fold of 120°, but no branch. */
const LEAST_ALIGNMENT = 0.499;

/** The mean of the normals of the cells round each node, with their mirror images in a plane of symmetry. */
export function directorsOf(problem: Problem): Float64Array {
  const { mesh } = problem;
  const directors = new Float64Array(mesh.coordinates.length);
  const at = (node: number): Float64Array => directors.subarray(3 * node, 3 * node + 3);
  const normals = cornerNormals(mesh);
  for (const { node, normal } of normals) for (let i = 0; i < 3; i++) directors[3 * node + i] += normal[i];
  for (const [node, mirrors] of mirrorsOf(problem))
    at(node).set(extendBasis(mirrors, [...at(node)]) ? mirrors[mirrors.length - 1] : [0, 0, 0]);
  for (let node = 0; 3 * node < directors.length; node++) at(node).set(unit([...at(node)]));
  const leaning = normals.find(({ node, normal }) => !(dot(normal, at(node)) > LEAST_ALIGNMENT));
  if (!leaning) return directors;
  const position = describePoint(positionOf(mesh, leaning.node));
  throw new ProblemError(
    "mesh",
    `the surface has no one normal at ${position}, on ${describeCell(mesh, leaning.cell)}: it branches, folds by over 120°, lies in a plane of symmetry, or that cell is not convex. Round it off or remesh there, or mesh it as a solid.`,
  );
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

/** By node: an orthonormal basis of the normals of its planes of symmetry. */
function mirrorsOf(problem: Problem): Map<number, number[][]> {
  const mirrors = new Map<number, number[][]>();
  for (const { constraints } of [problem, ...(problem.laterStages ?? [])]) {
    for (const { node, direction, director } of constraints) {
      if (director !== "mirrored") continue;
      mirrors.set(node, mirrors.get(node) ?? []);
      extendBasis(mirrors.get(node) as number[][], unitAlong(direction, 3));
    }
  }
  return mirrors;
}

/** The kernel takes node n's director for a further node, n + the number of nodes. With no directors, drops theirs. */
export function onDirectorNodes(
  constraints: readonly Constraint[],
  directors: Float64Array | undefined,
): Constraint[] {
  return constraints.flatMap((constraint) => {
    const { node, director, displacement } = constraint;
    if (!director) return constraint;
    if (!directors) return [];
    const own = [...directors.subarray(3 * node, 3 * node + 3)];
    return {
      ...constraint,
      node: node + directors.length / 3,
      displacement: typeof displacement === "function" ? (factor) => displacement(factor, own) : displacement,
    };
  });
}
