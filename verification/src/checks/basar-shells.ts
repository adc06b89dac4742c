// The tube of Başar and Grytz (2004), section 9.1, and three tests of bending, each with both procedures.
import { type Model, solve } from "isochor";
import { elastica } from "../closed-forms/elastica.ts";
import { type Check, check, type Suite } from "./check.ts";
import { SECTOR_SIDES, sector } from "./sector.ts";
import { probesOf } from "./solved.ts";

type Shell = { name: "shell"; procedure: "p1" | "p2" };

function forBothProcedures(
  name: string,
  title: string,
  run: (formulation: Shell) => Promise<Omit<Check, "passed">[]>,
): Suite {
  return {
    name,
    title,
    async run() {
      const checks: Check[] = [];
      for (const procedure of ["p1", "p2"] as const) {
        for (const own of await run({ name: "shell", procedure }))
          checks.push(check({ ...own, name: `${name}: ${procedure}, ${own.name}` }));
      }
      return checks;
    },
  };
}

const tube = forBothProcedures(
  "basar-tube",
  "A Mooney-Rivlin tube stretched to four times its length, as one cell of 2°",
  async (formulation) => {
    const [radius, thickness, c10, c01] = [10, 0.1, 0.4, 0.1];
    const corner = [radius, 0, 1];
    const { steps } = await solve({
      mesh: sector(radius, 1, 2, 1, "quad4"),
      formulation,
      thickness,
      materials: [{ model: "mooney-rivlin", c10, c01, bulk: "incompressible" }],
      constraints: [...SECTOR_SIDES, { on: "ymin", symmetry: "z" }, { on: "ymax", symmetry: "z", z: 3 }],
      steps: 3,
      probes: { u: { displacement: corner }, stress: { stress: corner }, h: { thickness: corner } },
    });
    return [2, 4].flatMap((stretch) => {
      const probes = steps.at(stretch - 2)?.probes;
      const rows = [
        ["r/R", stretch ** -0.5, probes && 1 + probes.u[0] / radius],
        ["h/H", stretch ** -0.5, probes && probes.h[0] / thickness],
        ["axial stress", 2 * (stretch ** 2 - 1 / stretch) * (c10 + c01 / stretch), probes?.stress[2]],
      ] as const;
      return rows.map(([name, expected, actual = null]) => ({
        name: `${name} at a stretch of ${stretch}`,
        source: "Başar and Grytz (2004), equations 9.1 and 9.2",
        expected,
        actual,
        tolerance: expected * (thickness / radius) ** 2,
        basis: "(H/R)², the order of the strains that p2 drops",
      }));
    });
  },
);

/** A cantilever of length 1 and shear modulus 1, in plane strain. */
function strip(formulation: Shell, thickness: number, cells: number): Model {
  return {
    mesh: { box: { size: [1, 0.1], divisions: [cells, 1], cell: "quad4" } },
    formulation,
    thickness,
    materials: [{ model: "neo-hooke", mu: 1, bulk: "incompressible" }],
    constraints: [
      { on: "xmin", clamped: true },
      { on: "ymin", symmetry: "y" },
      { on: "ymax", symmetry: "y" },
    ],
    probes: { tip: { displacement: [1, 0, 0] }, middle: { displacement: [0.5, 0, 0] } },
  };
}

/** E h³ / 12 (1 − ν²), with E = 3 and ν = 1/2. */
const rigidity = (thickness: number): number => thickness ** 3 / 3;

const circle = forBothProcedures(
  "shell-circle",
  "A strip rolled into a full circle by the moment 2π D / L",
  async (formulation) => {
    const [thickness, cells] = [0.01, 40];
    const loads = [{ on: "xmax", moment: [0, -2 * Math.PI * rigidity(thickness), 0] }];
    const probe = await probesOf({ ...strip(formulation, thickness, cells), loads, steps: 16 });
    const turn = (2 * Math.PI) / cells;
    const common = { source: "Pure bending: closed form", basis: "a third of the square of a cell's turn" };
    return [
      {
        name: "gap between its ends",
        expected: 0,
        actual: Math.hypot(1 + probe("tip", 0), probe("tip", 2)),
        tolerance: turn ** 2 / 3,
      },
      {
        name: "diameter",
        expected: 1 / Math.PI,
        actual: probe("middle", 2),
        tolerance: turn ** 2 / 3 / Math.PI,
      },
    ].map((row) => ({ ...row, ...common }));
  },
);

const cantilever = forBothProcedures(
  "shell-elastica",
  "A cantilever's tip deflection over its length, at span/thickness 1000",
  async (formulation) => {
    const [thickness, cells, full] = [0.001, 20, 10];
    const loads = [{ on: "xmax", traction: [0, 0, (full * rigidity(thickness)) / thickness] }];
    const { steps } = await solve({ ...strip(formulation, thickness, cells), loads, steps: full });
    return [1, 2, 5, 10].map((load) => {
      const { deflection, curvature } = elastica(load);
      return {
        name: `PL²/D = ${load}`,
        source: "The elastica, by elliptic integrals",
        expected: deflection,
        actual: steps.at(load - 1)?.probes.tip[2] ?? null,
        tolerance: (deflection * (1 / 4 + curvature ** 2 / 3)) / cells ** 2,
        basis:
          "the 1/4n² of n cells of constant curvature, plus a third of the square of the root cell's turn",
      };
    });
  },
);

const locking = forBothProcedures(
  "shell-locking",
  "A clamped square plate's deflection under a small pressure, in units of p L⁴ / D",
  async (formulation) => {
    const rows: Omit<Check, "passed">[] = [];
    for (const slenderness of [100, 1000, 10_000]) {
      const thickness = 1 / slenderness;
      // A deflection of an eight-hundredth of the thickness is linear.
      const pressure = thickness * rigidity(thickness);
      const probe = await probesOf({
        ...strip(formulation, thickness, 1),
        mesh: { box: { size: [0.5, 0.5], divisions: [8, 8], cell: "quad4" } },
        constraints: [
          { on: "xmin", symmetry: "x" },
          { on: "ymin", symmetry: "y" },
          { on: "xmax", clamped: true },
          { on: "ymax", clamped: true },
        ],
        loads: [{ pressure }],
        steps: 1,
        probes: { centre: { displacement: [0, 0, 0] } },
      });
      rows.push({
        name: `span/thickness ${slenderness}`,
        source: "Kirchhoff's plate: the series solution",
        expected: 0.00126532,
        actual: probe("centre", 2) / thickness,
        tolerance: 0.00126532 / 16 ** 2,
        basis: "the square of a cell's share of the span",
      });
    }
    return rows;
  },
);

export const shells: Suite[] = [tube, circle, cantilever, locking];
