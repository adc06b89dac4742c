// The examples of Gruttmann and Taylor (1990), section 6, and a flat start. Their results are plots, so each is held
// against a closed form, the equations of a membrane of revolution, or equilibrium.
import { boundaryFacets, facetNodes, sphere } from "@isochor/mesh";
import { type Model, type Result, type State, solve } from "isochor";
import {
  balloonPressure,
  inflatedDisc,
  inflatedTube,
  nominalStress,
  turningPoint,
} from "../closed-forms/inflation.ts";
import { type Check, check, type Suite } from "./check.ts";
import { SECTOR_SIDES, sector } from "./sector.ts";
import { probesOf } from "./solved.ts";

/** Their Table 1. */
const LAW = { mu: [6.29947, 0.01267, -0.10013], alpha: [1.3, 5, -2] };
const RUBBER = {
  formulation: "membrane",
  materials: [{ model: "ogden", ...LAW, bulk: "incompressible" }],
} as const;
const MIRRORS = [
  { on: "xmin", symmetry: "x" },
  { on: "ymin", symmetry: "y" },
] as const;
const REVOLUTION = "The equations of a membrane of revolution, by shooting";

/** Checks to a relative tolerance, from rows of a name, the expected value and ours. */
function within(
  share: number,
  { suite, source, basis }: Record<"suite" | "source" | "basis", string>,
  rows: readonly (readonly [string, number, number | undefined])[],
): Check[] {
  return rows.map(([name, expected, actual = null]) =>
    check({
      name: `${suite}: ${name}`,
      source,
      expected,
      actual,
      tolerance: share * Math.abs(expected),
      basis,
    }),
  );
}

/** The critical points of a path, and the load factor at its end; NaN if that is not reached. */
async function trace(
  model: Omit<Model, "materials">,
): Promise<{ criticalPoints: NonNullable<Result["criticalPoints"]>; end: number }> {
  const { criticalPoints = [], loadFactor, converged } = await solve({ ...RUBBER, ...model });
  return { criticalPoints, end: converged ? loadFactor : NaN };
}

const homogeneous: Suite = {
  name: "membrane-homogeneous",
  title: "The nominal stress of an Ogden membrane in three homogeneous tests",
  async run() {
    const tests = { "simple tension": -0.5, "pure shear": 0, "equibiaxial tension": 1 };
    const rows: [string, number, number | undefined][] = [];
    for (const [name, power] of Object.entries(tests)) {
      const { steps } = await solve({
        ...RUBBER,
        mesh: { box: { size: [1, 1], divisions: [2, 2], cell: "quad4" } },
        constraints: [
          ...MIRRORS,
          { on: { z: 0 }, z: 0 },
          { on: "xmax", x: 6 },
          ...(power < 0 ? [] : [{ on: "ymax", y: 6 * power }]),
        ],
        steps: 12,
        tolerance: 1e-11,
        probes: { force: { reaction: "xmax" } },
      });
      for (const stretch of [1.5, 3, 7]) {
        const expected = nominalStress(LAW, stretch, stretch ** power);
        rows.push([`${name} to ${stretch}`, expected, steps[2 * stretch - 3]?.probes.force[0]]);
      }
    }
    const source = "Gruttmann and Taylor (1990), 6.1: closed form";
    return within(1e-9, { suite: this.name, source, basis: "the solver's tolerance" }, rows);
  },
};

const balloon: Suite = {
  name: "gruttmann-balloon",
  title: "A spherical balloon through its greatest and its least pressure, to a stretch of 8",
  async run() {
    const [thickness, pressure] = [0.01, 0.05];
    const { criticalPoints, end } = await trace({
      mesh: { sphere: { radius: 1, divisions: 6, cell: "quad9" } },
      thickness,
      constraints: [...MIRRORS, { on: "zmin", symmetry: "z" }],
      loads: [{ pressure }],
      arcLength: { until: { probe: "pole", value: 7 } },
      steps: 5,
      probes: { pole: { displacement: [0, 0, 1] } },
    });
    const exact = (stretch: number): number => thickness * balloonPressure(LAW, stretch);
    const turns = Object.entries({ greatest: 1.4, least: 4 }).flatMap(([name, guess], k) => {
      const [stretch, found] = [turningPoint(exact, guess), criticalPoints.at(k)];
      return [
        [`${name} pressure`, exact(stretch), found && pressure * found.loadFactor],
        [`stretch at the ${name} pressure`, stretch, found && 1 + found.probes.pole[2]],
      ] as const;
    });
    const source = "Gruttmann and Taylor (1990), 6.2: closed form";
    return within(1e-4, { suite: this.name, source, basis: "0.01%, for an octant of 27 quad9 cells" }, [
      ...turns,
      ["pressure at a stretch of 8", exact(8), pressure * end],
    ]);
  },
};

const cylinder: Suite = {
  name: "gruttmann-cylinder",
  title: "A tube of fixed length, inflated to a hoop strain of 800%",
  async run() {
    const [radius, height, thickness, pressure] = [10, 20, 0.1, 0.04];
    const { criticalPoints, end } = await trace({
      mesh: sector(radius, height, 5, 20, "quad9"),
      thickness,
      constraints: [...SECTOR_SIDES, { on: "ymin", clamped: true }, { on: "ymax", z: 0 }],
      loads: [{ pressure }],
      arcLength: { until: { probe: "top", value: 8 * radius } },
      probes: { top: { displacement: [radius, 0, height] } },
    });
    const tube = inflatedTube(LAW, height / radius);
    const exact = (hoop: number): number => (thickness / radius) * tube(hoop);
    const [greatest, least] = criticalPoints.map((point) => pressure * point.loadFactor);
    return within(
      1e-4,
      { suite: this.name, source: REVOLUTION, basis: "0.01%, for 20 quad9 cells on a sector of 5°" },
      [
        ["greatest pressure", exact(turningPoint(exact, 1.9)), greatest],
        ["least pressure", exact(turningPoint(exact, 5.5)), least],
        ["pressure at 800%", exact(9), pressure * end],
      ],
    );
  },
};

/** The integral of the normal over a deformed surface of linear cells, from its rim alone: ∮ x × dx / 2. */
function spannedArea({ mesh, displacement }: State, axis: number): number {
  const at = (node: number, i: number): number =>
    mesh.coordinates[3 * node + (i % 3)] + displacement[3 * node + (i % 3)];
  return boundaryFacets(mesh).reduce((sum, facet) => {
    const [a, b] = facetNodes(mesh, facet);
    return sum + (at(a, axis + 1) * at(b, axis + 2) - at(a, axis + 2) * at(b, axis + 1)) / 2;
  }, 0);
}

const torus: Suite = {
  name: "gruttmann-torus",
  title: "A torus inflated between two rigid plates",
  async run() {
    const pressure = 0.03;
    const { converged, probes, state } = await solve({
      ...RUBBER,
      mesh: { torus: { inner: 40, outer: 60, divisions: [10, 10], cell: "quad4" } },
      thickness: 0.1,
      constraints: [...MIRRORS, { on: "outside", symmetry: "z" }, { on: "bore", clamped: true }],
      loads: [{ pressure }],
      obstacles: { plate: { plane: { through: [60, 0, 0], normal: [-1, 0, 0] } } },
      probes: {
        plate: { contactForce: "plate" },
        supports: { reaction: { z: [0, 10] } },
        middle: { contactPressure: [60, 0, 0] },
      },
    });
    const thrust = converged ? pressure * spannedArea(state as State, 0) : NaN;
    const [suite, source] = [this.name, "Gruttmann and Taylor (1990), 6.5: equilibrium"];
    return [
      ...within(1e-6, { suite, source, basis: "the solver's tolerance, over 121 nodes" }, [
        [
          "the plate's force, against the pressure's less the supports'",
          thrust + probes.supports[0],
          -probes.plate[0],
        ],
      ]),
      ...within(
        1e-3,
        { suite, source, basis: "0.1%: where it lies flat, the sheet passes the pressure on" },
        [["the plate's pressure at its middle", pressure, probes.middle[0]]],
      ),
    ];
  },
};

/** A quarter of the unit disc: an octant, pressed flat so that meridians keep their lengths in proportion. */
function disc(): Model["mesh"] {
  const octant = sphere({ radius: 1, divisions: 6, cell: "quad9" });
  const coordinates = octant.coordinates.map((value, k) => {
    const [x, y, z] = octant.coordinates.subarray(k - (k % 3));
    const radius = Math.hypot(x, y);
    return k % 3 === 2 || radius === 0 ? 0 : (value / radius) * (2 / Math.PI) * Math.atan2(radius, z);
  });
  return { ...octant, coordinates };
}

const flatStart: Suite = {
  name: "membrane-flat-start",
  title: "The rise of a flat, unstressed disc under pressure, in one step",
  async run() {
    const thickness = 0.01;
    const rows: [string, number, number][] = [];
    for (const strain of [1e-4, 0.01, 0.4]) {
      const { pressure, rise } = inflatedDisc(LAW, 1 + strain);
      const probe = await probesOf({
        ...RUBBER,
        mesh: disc(),
        thickness,
        constraints: [...MIRRORS, { on: "zmin", clamped: true }],
        loads: [{ pressure: thickness * pressure }],
        steps: 1,
        probes: { centre: { displacement: [0, 0, 0] } },
      });
      rows.push([`a strain of ${100 * strain}% at the centre`, rise, probe("centre", 2)]);
    }
    return within(
      1e-3,
      { suite: this.name, source: REVOLUTION, basis: "0.1%, for a quarter of 27 quad9 cells" },
      rows,
    );
  },
};

export const membranes: Suite[] = [homogeneous, balloon, cylinder, torus, flatStart];
