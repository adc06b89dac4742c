import { type CellType, referenceCell } from "@isochor/mesh";
import { checkAxisStays, findAxisNodes, offTheAxis } from "./axis.ts";
import { cellKind } from "./cells/kind.ts";
import { sortByPlace } from "./cells/order.ts";
import { Region } from "./cells/region.ts";
import { tabulate } from "./cells/tables.ts";
import { Contact } from "./contact/contact.ts";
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

/** The same cells, with their history, under the constraints and loads of a stage. */
export function constrain(
  cells: Omit<Body, "unknowns" | "origin">,
  { constraints, loads, moves, duration }: Stage,
): Body {
  const { regions, axisNodes } = cells;
  const problem = { ...cells.problem, constraints, loads, moves, duration };

  // Symmetry keeps the axis where it is, whether or not the user says so.
  const symmetry = axisNodes.map((node): Constraint => ({ node, direction: 0, displacement: 0 }));
  const unknowns = numberUnknowns(problem.mesh, regions, [
    ...symmetry,
    ...onDirectorNodes(constraints, regions[0].tables.directors),
  ]);
  checkAxisStays(problem.mesh, axisNodes, unknowns.supports);
  return { ...cells, problem, unknowns, origin: unknowns.atRest };
}
