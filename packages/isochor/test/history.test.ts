import { material } from "@isochor/materials";
import { referenceCell } from "@isochor/mesh";
import { displacement } from "@isochor/penalty";
import { describe, expect, test } from "vitest";
import { inelastics, pointOf } from "../../materials/test/inelastic-support.ts";
import { formulations, solve, toVtu } from "../src/index.ts";
import { saved } from "./support.ts";

const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const REFUSE = ["simo-taylor", "malkus", "kakavas-chang", "aly", "dilatation", "shell"];
const SETTINGS = [
  ["3d", ["hex8", "hex27", "tet4", "tet10", "quad4"]],
  ["plane-strain", ["quad4", "quad8", "tri3", "tri6"]],
  ["axisymmetric", ["quad4", "quad8", "tri3", "tri6"]],
  ["plane-stress", ["quad4"]],
];
const plain = material({ model: "neo-hooke", mu: 1, bulk: 100 });
const LAWS = ["mixed hardening", "perzyna", "bodner-partom", "viscous mullins", "linear-cauchy"];

describe.for(formulations.filter(({ name }) => name !== "flatland"))("$name", (formulation) => {
  const { name, forSurfaces = false } = formulation;
  const settings = SETTINGS.flatMap(([analysis, cells]) =>
    cells
      .filter((cell) => forSurfaces === (analysis === "3d" && cell === "quad4"))
      .filter((cell) => !formulation.misfit({ cell: referenceCell(cell), analysis, material: plain }))
      .slice(0, 1)
      .map((cell) => [analysis, cell]),
  );

  test.for(settings)(
    "goes out and back as the law does, or says that it cannot: %s, %s",
    async ([analysis, cell]) => {
      const ones = Array(referenceCell(cell).dimension).fill(1);
      const corner = forSurfaces ? [1, 1, 0] : ones;
      for (const label of LAWS) {
        const solving = solve({
          mesh: { box: { size: ones, divisions: ones, cell } },
          analysis,
          formulation: name,
          materials: [inelastics[label]],
          constraints: [
            ...ones.map((_, k) => ({ on: `${"xyz"[k]}min`, ["xyz"[k]]: 0 })),
            ...(forSurfaces ? [{ on: { z: 0 }, z: 0 }] : []),
          ],
          stages: [0.08, 0.01].map((y) => ({ duration: 2, constraints: [{ on: "ymax", y }] })),
          steps: 4,
          tolerance: 1e-11,
          probes: { corner: { displacement: corner }, force: { reaction: "ymax" } },
        });
        if (REFUSE.includes(name)) {
          await expect(solving, label).rejects.toThrow("takes only hyperelastic laws");
          continue;
        }
        const { steps } = await solving;
        expect(
          steps.map(({ cuts }) => cuts),
          label,
        ).toEqual(Array(8).fill(0));
        const point = pointOf(inelastics[label]);
        for (const { probes } of steps) {
          const [width, length] = probes.corner.map((u) => 1 + u);
          const F = Float64Array.of(width, 0, 0, 0, length, 0, 0, 0, analysis === "plane-strain" ? 1 : width);
          const { stress } = point.step(F, 0.5);
          const area = analysis === "axisymmetric" ? Math.PI : 1;
          expect.soft([stress[0], stress[4]], label).toEqual(close([0, probes.force[1] / area], 8));
        }
      }
    },
  );
});

/** A clamped slab, bent and stretched far past yield. */
const slab = (spec, more) => ({
  mesh: { box: { size: [2, 1], divisions: [4, 2], cell: "quad9" } },
  analysis: "plane-strain",
  materials: [spec],
  constraints: [
    { on: "xmin", x: 0, y: 0 },
    { on: "xmax", x: 0.2, y: 0.25 },
  ],
  ...more,
});

test.for(["linear and Voce hardening", "mixed hardening", "eyring", "viscous ogden", "linear-cauchy"])(
  "Newton's method is quadratic with %s",
  async (label) => {
    for (const analysis of ["plane-strain", "plane-stress"]) {
      const { steps } = await solve(slab(inelastics[label], { analysis, steps: 3, tolerance: 1e-12 }));
      // Near enough for every point to know whether it flows, and short of round-off.
      const pairs = steps
        .flatMap(({ residuals }) => residuals.slice(1).map((next, k) => [residuals[k], next]))
        .filter(([now, next]) => now < 1e-3 && next > 1e-13);
      expect(pairs.length).toBeGreaterThan(0);
      for (const [now, next] of pairs) expect(next).toBeLessThan(100 * now ** 2);
    }
  },
);

test.for(["mixed hardening", "eyring", "viscous mullins"])(
  "a cut step leaves no trace in %s",
  async (label) => {
    const sound = displacement();
    let evaluations = 0;
    // Its first attempt fails in the third sweep, when every cell has a trial history of the full load.
    const faltering = {
      ...sound,
      element(...given) {
        const element = sound.element(...given);
        const evaluate = (cell) => {
          element.evaluate(cell);
          const isLong = cell.points[0].memory.timeStep > 0.6;
          if (isLong && ++evaluations > 20) cell.residual[0] = Number.NaN;
        };
        return { ...element, evaluate };
      },
    };
    const run = (formulation, steps) =>
      solve(slab(inelastics[label], { formulation, steps, tolerance: 1e-12 }));
    const [cut, planned] = [await run(faltering, 1), await run(sound, 2)];
    expect([cut, planned].map(({ steps }) => steps.map(({ cuts }) => cuts))).toEqual([[1], [0, 0]]);
    for (const key of ["stress", "dissipation"])
      expect([...cut.state.fields.points[key]]).toEqual(close([...planned.state.fields.points[key]], 10));
  },
);

test("threads share the history and the clock", async () => {
  const mesh = { box: { size: [2, 1], divisions: [72, 36], cell: "quad4" } };
  const model = slab(inelastics["viscous neo-hooke"], {
    mesh,
    steps: 2,
    probes: { force: { reaction: "xmax" } },
  });
  const [alone, shared] = [await solve(model, { threads: 1 }), await solve(model, { threads: 2 })];
  expect(shared.probes).toEqual(alone.probes);
});

const steel = { model: "von-mises", E: 1000, nu: 0.3, yield: 10, kinematic: { C: 100 } };
const sheet = (more) => ({
  mesh: { box: { size: [2, 1], divisions: [2, 1], cell: "quad4" } },
  analysis: "plane-stress",
  materials: [steel],
  constraints: [
    { on: "xmin", x: 0 },
    { on: "ymin", y: 0 },
  ],
  ...more,
});

test("the internal variables are in probes and in VTU, and are zero in a law that has none", async () => {
  const names = ["plasticStrain", "backStress", "dissipation"];
  const { probes, state } = await solve(
    sheet({
      materials: [
        { ...steel, on: { y: [0, 1] } },
        { model: "hencky", E: 1000, nu: 0.5 },
      ].map((law) => ({ ...law, nu: 0.5 })),
      mesh: { box: { size: [1, 2], divisions: [1, 2], cell: "quad4" } },
      stages: [{ constraints: [{ on: "xmax", x: Math.expm1(0.12) }] }],
      probes: Object.fromEntries(
        names.flatMap((name) => [0.5, 1.5].map((y) => [`${name} ${y}`, { [name]: [0.5, y] }])),
      ),
    }),
  );
  // 0.12 = (10 + 100 p)/1000 + p.
  expect(names.map((name) => probes[`${name} 0.5`])).toEqual(
    [[0.1], [20 / 3, -10 / 3, -10 / 3, 0, 0, 0], [1]].map((values) => close(values, 6)),
  );
  expect(names.flatMap((name) => probes[`${name} 1.5`])).toEqual(Array(8).fill(0));
  const vtu = toVtu(state);
  for (const name of names) expect(vtu.split(`Name="${name}"`)).toHaveLength(3);
  expect(vtu).toMatch(/Name="backStress"[^>]*NumberOfComponents="6"/);
});

test("a pressure on a sheet's edge acts on the thickness that its history has left", async () => {
  const foam = { model: "neo-hooke", mu: 1, bulk: 2, viscoelastic: { g: [0.8], tau: [0.2] } };
  const { probes, time } = await solve(
    sheet({
      materials: [foam],
      loads: [{ on: "xmax", pressure: -1 }],
      probes: { stress: { stress: [1, 0.5] } },
    }),
  );
  expect([probes.stress[0], time]).toEqual(close([1, 1], 7));
});

test("Eyring's viscosity feels the pressure in every element", async () => {
  const run = (formulation, mu) =>
    solve(
      sheet({
        analysis: "plane-strain",
        formulation,
        materials: [{ model: "leonov", mu: 100, bulk: 1e4, eyring: { A: 1e6, tau0: 0.1, mu } }],
        stages: [{ steps: 40, constraints: [{ on: "xmax", x: -0.2 }] }],
        probes: { stress: { stress: [1, 0.5] } },
      }),
    );
  for (const formulation of ["displacement", "sri", "q1p0"]) {
    const [[without], [withIt]] = [await run(formulation, 0), await run(formulation, 0.2)].map(
      ({ probes }) => probes.stress,
    );
    // The shear stress and the pressure are both half the compression, and one grows by mu times the other.
    expect(withIt / without).toBeCloseTo(1 / (1 - 0.2), 2);
  }
});

test("a solve that locks only once it flows says so", async () => {
  const { findings } = await solve(
    slab(
      { model: "von-mises", E: 1000, nu: 0.2, yield: 5, hardening: 5 },
      {
        mesh: { box: { size: [2, 1], divisions: [12, 6], cell: "quad4" } },
        formulation: "displacement",
        constraints: [
          { on: "xmin", x: 0, y: 0 },
          { on: "xmax", x: 0.3, y: 0 },
        ],
        steps: 60,
      },
    ),
  );
  expect(findings[0]).toMatchObject({ kind: "locking", instead: "q1p0" });
});

test.for([
  ["mini", "tri3", true],
  ["p2p1", "tri6", true],
  ["q1p0", "quad4", false],
])("%s on %s warns of necks: %s", async ([formulation, cell, warns]) => {
  const mesh = { box: { size: [1, 1], divisions: [1, 1], cell } };
  const { warnings } = await solve(sheet({ mesh, analysis: "axisymmetric", formulation, steps: 1 }));
  expect(/where plastic flow necks/.test(warnings.join())).toBe(warns);
});

test("a body that is almost rigid until it yields is not taken to snap there", async () => {
  const { probes, failure } = await solve(
    sheet({
      materials: [{ model: "von-mises", E: 1e9, nu: 0.3, yield: 250 }],
      loads: [{ on: "xmax", traction: [-300, 0] }],
      probes: { end: { displacement: [2, 0] } },
    }),
  );
  expect(failure).toBeUndefined();
  // Its section grows until it bears the yield stress.
  expect(1 + probes.end[0] / 2).toBeCloseTo(250 / 300, 6);
});

test("a body that creeps to its end is not sent to arc length, which would refuse it", async () => {
  const { failure } = await solve(
    sheet({
      materials: [{ model: "perzyna", E: 1000, nu: 0.3, yield: 10, fluidity: 0.01, exponent: 3 }],
      stages: [{ instantaneous: true, loads: [{ on: "xmax", traction: [15, 0] }] }, { duration: 100 }],
    }),
  );
  expect(failure).toMatch(/creeps ever faster/);
  expect(failure).not.toMatch(/arcLength/);
});

test.for([
  [{ probes: { soft: { damage: [0, 0] } } }, /probes.soft.damage: only laws with mullins have this/],
  [
    { materials: [inelastics.perzyna], arcLength: true },
    /arcLength: its path has no time.*instantaneous: true/,
  ],
  [{ materials: [{ ...steel, voce: { rate: 2 } }] }, /materials\[0\].voce: voce needs saturation/],
])("%j is refused", ([more, message]) => expect(solve(sheet(more))).rejects.toThrow(message));

describe("a deck", () => {
  const pull = (strain, procedure = "*Static") =>
    `*Step, nlgeom\n${procedure}\n*Boundary\nTop, 2, 2, ${Math.expm1(strain)}\n*End Step\n`;
  const deck = (law, ...steps) =>
    saved(
      "bar.inp",
      `*Node\n1,0,0\n2,1,0\n3,1,1\n4,0,1\n*Element, type=CPS4, elset=All\n1,1,2,3,4\n*Nset, nset=Top\n3,4
*Solid Section, elset=All, material=M\n*Material, name=M\n${law}\n*Boundary\n1,1,2\n2,2\n${steps.join("")}`,
    );
  const STEEL = "*Elastic\n1000, 0.3\n";
  const COMBINED = `${STEEL}*Plastic, hardening=combined, datatype=parameters\n`;
  const RUBBER = "*Hyperelastic, neo hooke\n0.5, 0\n";
  const rubber = (strain) => Math.exp(2 * strain) - Math.exp(-strain);

  test.for([
    [`${STEEL}*Plastic\n10, 0\n20, 0.1\n21, 0.2`, [0.12], 20],
    [`${STEEL}*Plastic\n10,,20.\n20, 0.1, 20.`, [0.5], 20],
    [`${STEEL}*Plastic\n10`, [0.1, 0], -10],
    [`${STEEL}*Plastic, hardening=kinematic\n10, 0\n20, 0.1`, [0.12, -0.01], -10],
    [
      `${STEEL}*Plastic, hardening=combined, datatype=parameters\n10, 100, 10\n*Cyclic Hardening, parameters\n10, 5, 10`,
      [0.1 + (25 - 15 / Math.E) / 1000],
      25 - 15 / Math.E,
    ],
    [`${RUBBER}*Mullins Effect\n2, 1e-6, 0`, [0.5, 0.3], rubber(0.3) / 2],
    [`${RUBBER}*Viscoelastic, time=PRONY\n0.25, 0, 1\n0.5, 0, 3`, [0.5], 4 * rubber(0.5)],
  ])("%j gives its closed form", async ([law, strains, stress]) => {
    const { probes, warnings } = await solve(deck(law, ...strains.map((strain) => pull(strain))));
    expect(probes["reaction on Top"][1] * Math.exp(strains.at(-1))).toBeCloseTo(stress, 6);
    expect(warnings.join()).not.toMatch(/St Venant/);
    expect(/instantaneous/.test(warnings.join())).toBe(law.includes("Visco"));
    expect(/CalculiX's is level/.test(warnings.join())).toBe(law.includes("=kinematic"));
  });

  test("relaxes in *VISCO steps alone", async () => {
    const law =
      "*Hyperelastic, neo hooke, moduli=instantaneous\n0.5, 0\n*Viscoelastic, time=PRONY\n0.6, 0, 2";
    const { probes, time } = await solve(
      deck(law, pull(0.5), pull(0.5, "*Visco, cetol=0.01\n0.1, 4"), pull(0.5)),
    );
    expect([probes["reaction on Top"][1] * Math.exp(0.5), time]).toEqual(
      close([(0.4 + 0.6 * Math.exp(-2)) * rubber(0.5), 6], 7),
    );
  });

  test.for([
    [`${STEEL}*Plastic\n10, 0, 20\n8, 0, 80`, /line 16.*second temperature/],
    [`${STEEL}*Plastic\n10, 0.1`, /line 15.*yield stress above 0 and then its plastic strain/],
    [`${STEEL}*Plastic\n10, 0\n12, 0.1\n13, 0.1`, /line 17.*strains that rise from 0/],
    [`${STEEL}*Plastic, hardening=kinematic\n0, 0\n12, 0.1`, /line 15.*yield stress above 0/],
    [`${COMBINED}0, 100, 10`, /line 15.*yield stress is 0/],
    [`${COMBINED}10, 100, -1`, /line 14.*gamma is -1/],
    [`${COMBINED}10, 100, 1\n*Cyclic Hardening, parameters\n10, 5, -1`, /line 16.*rate is -1/],
    [`${RUBBER}*Viscoelastic, time=PRONY\n1.5, 0, 1`, /line 14.*leaves no stiffness/],
    [`${RUBBER}*Mullins Effect\n0.5, 1, 0`, /line 14.*r is 0.5/],
    [`${STEEL}*Plastic, hardening=johnson cook\n1, 2`, /line 14.*not supported/],
    [`${STEEL}*Plastic, hardening=combined\n1, 0`, /DATA TYPE=PARAMETERS/],
    [`${STEEL}*Plastic, rate=2\n1, 0`, /parameter RATE/],
    [`${RUBBER}*Plastic\n1, 0`, /line 14.*goes with \*ELASTIC alone/],
    [`${RUBBER}*Viscoelastic, time=PRONY\n0.5, 0.1, 1`, /line 15.*bulk modulus/],
    [`${RUBBER}*Viscoelastic, time=relaxation test data`, /line 14.*Use PRONY/],
  ])("%j is refused", ([law, message]) => expect(solve(deck(law, pull(0.1)))).rejects.toThrow(message));
});
