import { bounds, type CellType, facetNodes, nodeCount, referenceCell } from "@isochor/mesh";
import { cellKind } from "./cells/kind.ts";
import { sortByPlace } from "./cells/order.ts";
import { Region } from "./cells/region.ts";
import { tabulate } from "./cells/tables.ts";
import { Contact } from "./contact/contact.ts";
import { describePoint } from "./describe.ts";
import { onDirectorNodes } from "./directors.ts";
import { type Allocator, ownMemory } from "./memory.ts";
import { misfitOf } from "./misfit.ts";
import { type Constraint, type Problem, ProblemError, type Stage } from "./problem.ts";
import { Turns } from "./turns.ts";
import { numberUnknowns, type Unknowns } from "./unknowns.ts";

/** A problem cut into regions, with its unknowns numbered. */
export interface Body {
  readonly problem: Problem;
  readonly regions: readonly Region[];
  readonly unknowns: Unknowns;
  /** The state in which its stage began. */
  readonly origin: Float64Array;
  readonly contact: Contact;
  readonly turns: Turns;
  readonly memory: Allocator;
  /** In axisymmetry, the nodes on the axis. */
  readonly axisNodes: readonly number[];
}

export function discretise(problem: Problem, memory = ownMemory): Body {
  const { mesh, analysis, formulation } = problem;
  const axisNodes = analysis === "axisymmetric" ? findAxisNodes(problem) : [];
  const mix = [...new Set(mesh.cells.map(({ type }) => referenceCell(type)))];
  const regions = problem.parts.flatMap(({ material, cells }, part) => {
    const types = new Set<CellType>(cells.map((cell) => mesh.cells[cell].type));
    return [...types].map((type) => {
      const setting = { cell: referenceCell(type), analysis, material };
      const misfit = misfitOf(formulation, setting, mix);
      if (misfit) throw new ProblemError("formulation", `${formulation.name} ${misfit}.`);
      const own = cells.filter((cell) => mesh.cells[cell].type === type);
      const kind = cellKind(formulation, setting);
      return new Region(kind, tabulate(kind, problem, part, sortByPlace(mesh, own), memory));
    });
  });
  const contact = new Contact(offTheAxis(problem, axisNodes), regions);
  const turns = new Turns(regions[0].tables.directors);
  return constrain({ problem, regions, contact, turns, memory, axisNodes }, problem);
}

/** A side on the axis is no surface, so it meets no obstacle. */
function offTheAxis(problem: Problem, axisNodes: readonly number[]): Problem {
  const onAxis = new Set(axisNodes);
  const obstacles = problem.obstacles?.map((obstacle) => ({
    ...obstacle,
    facets: obstacle.facets.filter((facet) =>
      facetNodes(problem.mesh, facet).some((node) => !onAxis.has(node)),
    ),
  }));
  return { ...problem, obstacles };
}

/** The same cells, with their history, under the constraints and loads of a stage. */
export function constrain(
  cells: Omit<Body, "unknowns" | "origin">,
  { constraints, loads, moves, duration }: Stage,
): Body {
  const { regions, axisNodes } = cells;
  const problem = { ...cells.problem, constraints, loads, moves, duration };
  checkAxisStays(problem, axisNodes);
  // Symmetry keeps the axis where it is, whether or not the user says so.
  const symmetry = axisNodes.map((node): Constraint => ({ node, direction: 0, displacement: 0 }));
  const unknowns = numberUnknowns(problem.mesh, regions, [
    ...symmetry,
    ...onDirectorNodes(constraints, regions[0].tables.directors),
  ]);
  return { ...cells, problem, unknowns, origin: unknowns.atRest };
}

function checkAxisStays({ mesh, constraints }: Problem, axisNodes: readonly number[]): void {
  const onAxis = new Set(axisNodes);
  const moved = constraints.find((c) => c.direction === 0 && c.displacement && onAxis.has(c.node));
  if (!moved) return;
  const position = describePoint(mesh.coordinates.subarray(2 * moved.node, 2 * moved.node + 2));
  throw new ProblemError(
    "constraints",
    `x = ${moved.displacement} would move the node at ${position} off the axis, and tear the body open. Leave the axis out of that set.`,
  );
}

function findAxisNodes({ mesh }: Problem): number[] {
  const roundOff = 1e-9 * Math.abs(bounds(mesh).max[0]);
  const onAxis: number[] = [];
  for (let node = 0; node < nodeCount(mesh); node++) {
    const position = mesh.coordinates.subarray(2 * node, 2 * node + 2);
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
