import { material, materialModels, response } from "@isochor/materials";
import { referenceCell } from "@isochor/mesh";
import { describe, expect, test } from "vitest";
import { catalogue, compressibles, fibrous } from "../../materials/test/support.ts";
import { formulations, solve } from "../src/index.ts";

const STRETCH = 1.4;
/** These replace U(J) by a penalty of their own, so they take only a law of distortion alone. */
const OWN_PENALTY = ["simo-taylor", "malkus", "kakavas-chang", "aly", "dilatation"];
const COUPLED = ["hencky", "coupled-neo-hooke", "blatz-neo-hooke", "st-venant-kirchhoff", "ogden-foam"];
const NEED_BULK = ["displacement", "sri", "f-bar", "simo-taylor", "malkus", "kakavas-chang", "aly", "eas"];

const SETTINGS = [
  ["3d", ["hex8", "hex27", "tet4", "tet10"]],
  ["plane-strain", ["quad4", "quad8", "tri3", "tri6"]],
  ["plane-stress", ["quad4"]],
];

const specs = Object.keys(materialModels)
  .filter((name) => materialModels[name].hyperelastic)
  .flatMap((model) => {
    const isIt = ({ spec }) => spec.model === model;
    const spec = catalogue.find(isIt)?.spec;
    // Fibres along the pull leave the box square.
    if (!spec)
      return (
        compressibles.find(isIt)?.spec ?? {
          ...fibrous.find((own) => own.model === model),
          fibres: [[1, 0, 0]],
        }
      );
    // The catalogue's custom energy has terms in J, which rule out nu.
    return [
      { ...spec, ...(model === "custom" ? { bulk: 20 } : { nu: 0.45 }) },
      { ...spec, d1: 0 },
    ];
  });

/** One box of a mesh, pulled along x with its other sides free. */
function pulled(formulation, analysis, cell, spec) {
  const axes = analysis === "3d" ? ["x", "y", "z"] : ["x", "y"];
  const ones = axes.map(() => 1);
  return {
    mesh: { box: { size: ones, divisions: ones, cell } },
    analysis,
    formulation,
    materials: [spec],
    constraints: [...axes.map((axis) => ({ on: `${axis}min`, [axis]: 0 })), { on: "xmax", x: STRETCH - 1 }],
    steps: 2,
    tolerance: 1e-11,
    probes: { force: { reaction: "xmax" }, corner: { displacement: ones } },
  };
}

/** How far the force and the free sides are from what the law gives at the deformation found. */
function imbalance(law, analysis, { force: [force], corner }) {
  const width = 1 + corner[1];
  const depth = analysis === "plane-strain" ? 1 : analysis === "3d" ? 1 + corner[2] : width;
  const [F, out] = [Float64Array.of(STRETCH, 0, 0, 0, width, 0, 0, 0, depth), response()];
  if (!law.incompressible) {
    law.respond(F, out, false);
    return Math.hypot(out.stress[0] - force, out.stress[4]);
  }
  law.distortional(F, out, 0, 0, false);
  return Math.hypot(out.stress[0] - (out.stress[4] * width) / STRETCH - force, STRETCH * width * depth - 1);
}

/** Why a formulation must refuse a law; nothing if it must solve it. */
function refusal(name, spec) {
  if (spec.d1 === 0 && NEED_BULK.includes(name)) return /needs a finite bulk modulus/;
  if (!OWN_PENALTY.includes(name)) return undefined;
  if (spec.fibres) return /cannot take fibres/;
  if (spec.d1 !== 0 && [...COUPLED, "custom"].includes(spec.model))
    return new RegExp(`cannot take the terms in J of this ${spec.model} energy`);
  const inStretches = ["ogden", "hencky"].includes(spec.model);
  return inStretches && ["aly", "dilatation"].includes(name) ? /not in stretches/ : undefined;
}

const plain = material({ model: "neo-hooke", mu: 1, bulk: 100 });

test.for(["membrane", "shell"])(
  "a %s pulls each law as the law says, or refuses a soft one",
  async (name) => {
    for (const spec of specs) {
      const [label, law] = [JSON.stringify(spec), material(spec)];
      const flat = pulled(name, undefined, "quad4", spec);
      const constraints = [...flat.constraints, { on: { z: 0 }, z: 0 }];
      const solving = solve({
        ...flat,
        constraints,
        probes: { ...flat.probes, corner: { displacement: [1, 1, 0] } },
      });
      if (name === "shell" && law.bulkModulus < 50 * law.shearModulus)
        await expect(solving, label).rejects.toThrow("needs a bulk modulus");
      else expect.soft(imbalance(law, "plane-stress", (await solving).probes), label).toBeLessThan(1e-8);
    }
  },
);

describe.for(formulations.filter(({ forSurfaces }) => !forSurfaces))("$name", (formulation) => {
  const { name } = formulation;
  const settings = SETTINGS.flatMap(([analysis, cells]) =>
    cells
      .filter((cell) => !formulation.misfit({ cell: referenceCell(cell), analysis, material: plain }))
      .slice(0, 1)
      .map((cell) => [analysis, cell]),
  );

  test.for(settings)("pulls each law as the law says, or refuses it: %s, %s", async ([analysis, cell]) => {
    for (const spec of specs) {
      const label = JSON.stringify(spec);
      const solving = solve(pulled(name, analysis, cell, spec));
      const reason = refusal(name, spec);
      if (reason) {
        await expect(solving, label).rejects.toThrow(reason);
        continue;
      }
      const { converged, probes } = await solving;
      const law = formulation.lawOf?.(material(spec)) ?? material(spec);
      expect.soft(converged, label).toBe(true);
      expect.soft(imbalance(law, analysis, probes), label).toBeLessThan(1e-8);
    }
  });
});

test.for(OWN_PENALTY)("%s sees through the spelling of a bulk modulus", async (name) => {
  const cell = name === "aly" ? "quad8" : "quad4";
  const run = (spec) => solve(pulled(name, "plane-strain", cell, { model: "neo-hooke", ...spec }));
  const [force] = (await run({ mu: 1, bulk: 20 })).probes.force;
  for (const spec of [
    { c10: 0.5, d1: 0.1 },
    { E: 180 / 61, nu: 29 / 61 },
    { mu: 1, lambda: 58 / 3 },
  ])
    expect((await run(spec)).probes.force[0]).toBeCloseTo(force, 9);
  await expect(run({ c10: 0.5, d1: 0.1, d2: 1 })).rejects.toThrow(/cannot take the terms in J/);
});
