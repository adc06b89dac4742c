import { type Model, solve } from "isochor";
import { buckledDeflection, eulerLoad } from "../closed-forms/buckling.ts";
import { type Check, check, type Suite } from "./check.ts";

/** In depths. */
const LENGTH = 50;
/** Of Euler's load. */
const MULTIPLE = 1.5;
const source = "Euler's column, and its elastica";
const basis = "1%, for a column 50 depths long";

const SETTINGS = [
  // Young's modulus is 3μ in a sheet or a rod, and acts as 4μ in plane strain.
  { formulation: "plane-stress", analysis: "plane-stress", cell: "quad9", divisions: [20, 1], modulus: 3 },
  { formulation: "q2p1", analysis: "plane-strain", cell: "quad9", divisions: [30, 2], modulus: 4 },
  { formulation: "hybrid-stress", analysis: "plane-strain", cell: "quad4", divisions: [50, 1], modulus: 4 },
  { formulation: "q2q1", analysis: "3d", cell: "hex27", divisions: [25, 1, 1], modulus: 3 },
] as const;

async function column({
  formulation,
  analysis,
  cell,
  divisions,
  modulus,
}: (typeof SETTINGS)[number]): Promise<Check[]> {
  const isSolid = analysis === "3d";
  const fit = (vector: number[]): number[] => vector.slice(0, divisions.length);
  const model: Model = {
    mesh: { box: { size: fit([LENGTH, 1, 1]), divisions, cell } },
    analysis,
    formulation,
    materials: [{ model: "neo-hooke", mu: 1, bulk: "incompressible" }],
    // A root that is free to swell is a beam's.
    constraints: [
      { on: "xmin", x: 0 },
      { on: { x: 0, y: isSolid ? 0.5 : 0 }, y: 0 },
      ...(isSolid ? [{ on: { x: 0, z: 0.5 }, z: 0 }] : []),
    ],
    loads: [{ on: "xmax", traction: fit([-MULTIPLE * eulerLoad(modulus / 12, LENGTH), 0, 0]) }],
    steps: 4,
    // A square rod may buckle any way.
    ...(isSolid ? { stability: true } : { arcLength: { buckle: true } }),
    probes: { tip: { displacement: fit([LENGTH, 0.5, 0.5]) } },
  };
  const { converged, probes, criticalPoints: [first] = [] } = await solve(model, { state: false });
  const name = `euler-column: ${formulation}`;
  const load = first?.kind === "bifurcation" ? MULTIPLE * first.loadFactor : null;
  const deflection = buckledDeflection(MULTIPLE);
  return [
    check({ name: `${name}, load over Euler's`, source, expected: 1, actual: load, tolerance: 0.01, basis }),
    isSolid
      ? check({
          name: `${name}, modes`,
          source,
          expected: 2,
          actual: first?.multiplicity,
          tolerance: 0,
          basis: "a count",
        })
      : check({
          name: `${name}, deflection at 1.5 times that`,
          source,
          expected: deflection,
          actual: converged ? Math.abs(probes.tip[1]) / LENGTH : null,
          tolerance: 0.01 * deflection,
          basis,
        }),
  ];
}

export const eulerColumn: Suite = {
  name: "euler-column",
  title: "A slender cantilever's bifurcation, and its buckled branch",
  run: async () => (await Promise.all(SETTINGS.map(column))).flat(),
};
