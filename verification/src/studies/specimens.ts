// The problems of the studies: neo-Hooke rubber with μ = 1, in plane strain.
import type { ExactSolution } from "@isochor/diagnostics";
import type { Constraint, Formulation, Load, Problem } from "@isochor/kernel";
import { material } from "@isochor/materials";
import { box, type CellType, type Mesh, type MeshSet, referenceCell, ring, select } from "@isochor/mesh";
import { manufactured } from "../closed-forms/manufactured.ts";
import { tube } from "../cylinder.ts";

/** A formulation on one type of cell. */
export interface Entrant {
  readonly formulation: Formulation;
  readonly cell: CellType;
}

export const BULK = 1e4;
/** Half the load of the cylinder benchmark, in shear moduli, which even a soft tube holds. */
export const BORE_PRESSURE = 0.375;

const set = (mesh: Mesh, name: string): MeshSet => mesh.sets.get(name) as MeshSet;
const hold = (mesh: Mesh, name: string, direction: number): Constraint[] =>
  set(mesh, name).nodes.map((node) => ({ node, direction, displacement: 0 }));

/** `spacings` counts node spacings, so that linear and quadratic cells have the same nodes. */
function gridOf(cell: CellType, spacings: number): { cell: CellType; divisions: number[] } {
  const count = spacings / referenceCell(cell).order;
  return { cell, divisions: [count, count] };
}

function problemOf(
  { formulation }: Entrant,
  mesh: Mesh,
  bulk: number,
  constraints: Constraint[],
  loads: Load[],
): Problem {
  const rubber = material({ model: "neo-hooke", mu: 1, bulk: bulk === Infinity ? "incompressible" : bulk });
  return {
    mesh,
    analysis: "plane-strain",
    formulation,
    parts: [{ material: rubber, cells: [...mesh.cells.keys()] }],
    constraints,
    loads,
  };
}

/** Its first node is on the bore, on the x axis. */
export function cylinderProblem(entrant: Entrant, spacings: number, bulk: number, pressure: number): Problem {
  const mesh = ring({ inner: tube.inner, outer: tube.outer, ...gridOf(entrant.cell, spacings) });
  return problemOf(
    entrant,
    mesh,
    bulk,
    [...hold(mesh, "bottom", 1), ...hold(mesh, "left", 0)],
    [{ facets: set(mesh, "bore").facets, pressure }],
  );
}

/** The block of the benchmarks, pressed on half of its top. */
export function blockProblem(entrant: Entrant, spacings: number, bulk: number, traction: number): Problem {
  const mesh = box({ size: [1, 1], ...gridOf(entrant.cell, spacings) });
  const constraints = [...hold(mesh, "xmin", 0), ...hold(mesh, "ymin", 1), ...hold(mesh, "ymax", 0)];
  return problemOf(entrant, mesh, bulk, constraints, [
    { facets: select(mesh, { x: [0, 0.5], y: 1 }).facets, traction: [0, -traction] },
  ]);
}

const made = manufactured(BULK);
export const manufacturedState: ExactSolution = made.state;

/** Held at the bottom and the top, and loaded on its sides. */
export function manufacturedProblem(entrant: Entrant, spacings: number): Problem {
  const mesh = box({ size: [1, 1], ...gridOf(entrant.cell, spacings) });
  const constraints = ["ymin", "ymax"]
    .flatMap((name) => set(mesh, name).nodes)
    .flatMap((node) =>
      made
        .state([...mesh.coordinates.subarray(2 * node, 2 * node + 2)])
        .displacement.map((displacement, direction) => ({ node, direction, displacement })),
    );
  const side = (name: string, sign: number): Load => ({
    facets: set(mesh, name).facets,
    traction: (position) => [0, 2].map((entry) => sign * made.stress(position)[entry]),
  });
  return problemOf(entrant, mesh, BULK, constraints, [
    side("xmin", -1),
    side("xmax", 1),
    { cells: [...mesh.cells.keys()], bodyForce: made.bodyForce },
  ]);
}

/** So small that the beam is linear. */
const BENDING_STRESS = 1e-6;

/** A beam 10 by 2 of two cells, whose common side leans by `skew`, under an end couple; and that couple's exact work. */
export function beamProblem(entrant: Entrant, skew: number): { problem: Problem; work: number } {
  const straight = box({ size: [10, 2], origin: [0, -1], divisions: [2, 1], cell: entrant.cell });
  const X = straight.coordinates;
  const mesh = {
    ...straight,
    coordinates: X.map((x, k) => (k % 2 ? x : x + skew * X[k + 1] * (1 - Math.abs(x - 5) / 5))),
  };
  const constraints = [...hold(mesh, "xmin", 0), hold(mesh, "xmin", 1)[0]];
  const loads = [
    { facets: set(mesh, "xmax").facets, traction: ([, y]: readonly number[]) => [BENDING_STRESS * y, 0] },
  ];
  const modulus = (4 * (3 * BULK + 1)) / (3 * BULK + 4);
  return {
    problem: problemOf(entrant, mesh, BULK, constraints, loads),
    work: (BENDING_STRESS ** 2 * (2 / 3) * 10) / modulus,
  };
}
