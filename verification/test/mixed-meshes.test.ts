import { fileURLToPath } from "node:url";
import { compare, solve } from "isochor";
import { describe, expect, test } from "vitest";
import { planeStrainBoreDisplacement, planeStrainStress } from "../src/closed-forms/tube.ts";
import { tube } from "../src/cylinder.ts";

const meshFile = (name) => ({ file: fileURLToPath(new URL(`../cases/meshes/${name}.msh`, import.meta.url)) });

describe("the thick cylinder", () => {
  const exact = planeStrainBoreDisplacement(tube, 150);
  const cylinder = (mesh, isSolid) => ({
    mesh,
    analysis: isSolid ? "3d" : "plane-strain",
    materials: [{ model: "mooney-rivlin", c10: tube.c10, c01: tube.c01, bulk: 2e6 }],
    constraints: [
      { on: { x: 0 }, x: 0 },
      { on: { y: 0 }, y: 0 },
      ...(isSolid ? [0, 2] : []).map((z) => ({ on: { z }, z: 0 })),
    ],
    loads: [{ on: "bore", pressure: 150 }],
    steps: 3,
    probes: {
      bore: { displacement: [7, 0, 1].slice(0, isSolid ? 3 : 2) },
      wall: { stress: [12, 0, 1].slice(0, isSolid ? 3 : 2) },
    },
  });
  const onFile = (name) => cylinder(meshFile(`ring-${name}`), name.startsWith("hex"));
  const errorOf = ({ probes }) => Math.abs(probes.bore[0] / exact - 1);

  describe.each([
    ["quad4-tri3", "tri3"],
    ["hex8-wedge6", "wedge6"],
  ])("on Gmsh's %s cells", (name, filler) => {
    test.for([undefined, "hu-washizu", "key", "sri", "f-bar", "simo-taylor", "malkus"])(
      "is within 1% with %s, which owns up to its fillers",
      async (formulation) => {
        const result = await solve(onFile(name), { formulation });
        expect(result.formulation).toBe(formulation ?? "q1p0");
        expect(errorOf(result)).toBeLessThan(0.01);
        expect(result.warnings).toEqual([expect.stringContaining(`one pressure in each ${filler} cell`)]);
      },
    );

    test("is compared against Taylor-Hood cells, beside which only the plain element locks", async () => {
      const formulations = ["displacement", "q1p0", "q2q1", "eas"];
      const { problems, runs, skipped } = await compare(onFile(name), { formulations, threads: 1 });
      expect(problems[0].reference.source).toMatch(/^q2q1/);
      expect(Math.abs(problems[0].reference.value / exact - 1)).toBeLessThan(0.01);
      expect(runs.map(({ verdict }) => verdict)).toEqual(["locks", "ok", "ok"]);
      expect(skipped.map(({ formulation }) => formulation)).toEqual(["eas"]);
    });
  });

  test.for(
    ["quad8-tri6", "hex20-wedge15"]
      .flatMap((name) => [undefined, "key", "augmented-lagrangian"].map((formulation) => [name, formulation]))
      .concat([["quad8-tri6", "p2p1"]]),
  )(
    "on Gmsh's %s cells is within 0.1% with %s, and its hoop stress within 1%",
    async ([name, formulation]) => {
      const result = await solve(onFile(name), { formulation });
      expect(result.warnings).toEqual([]);
      expect(errorOf(result)).toBeLessThan(1e-3);
      expect(Math.abs(result.probes.wall[1] / planeStrainStress(tube, exact, 12).hoop - 1)).toBeLessThan(
        0.01,
      );
    },
  );

  test("on wedges alone is raised by default, and refused by the cures of bricks", async () => {
    const ring = { inner: tube.inner, outer: tube.outer, height: 2, divisions: [6, 12, 1], cell: "wedge6" };
    const model = cylinder({ ring }, true);
    const result = await solve(model);
    expect([result.formulation, result.variant, result.cell]).toEqual(["q2q1", "Taylor-Hood", "wedge18"]);
    expect(errorOf(result)).toBeLessThan(0.01);
    for (const formulation of ["q1p0", "mini", "f-bar"])
      await expect(solve(model, { formulation })).rejects.toThrow(
        /cells. Use q2q1 for this 3d model of wedge6/,
      );
  });
});

describe.each([
  ["step-linear", "q1p0"],
  ["step-linear", "f-bar"],
  ["step-linear", undefined],
  ["step-serendipity", "q2q1"],
  ["step-serendipity", "p2p1"],
  ["step-serendipity", "augmented-lagrangian"],
])("bricks, wedges and tetrahedra (%s) with %s", (name, formulation) => {
  test("shrink uniformly under a pressure on every face", async () => {
    const [bulk, pressure] = [10, 2];
    const shrinkage = Math.cbrt(1 - pressure / bulk) - 1;
    const places = { brick: [1.7, 0.3, 0.4], wedge: [0.3, 0.6, 0.2], tetrahedron: [0.4, 0.7, 1.6] };
    const { probes, state } = await solve({
      mesh: meshFile(name),
      formulation,
      materials: [{ model: "neo-hooke", mu: 1, bulk }],
      constraints: [..."xyz"].map((axis) => ({ on: { [axis]: 0 }, [axis]: 0 })),
      loads: [{ on: { x: [0, 2] }, pressure }],
      steps: 2,
      tolerance: 1e-12,
      probes: Object.fromEntries(Object.entries(places).map(([cell, at]) => [cell, { displacement: at }])),
    });
    for (const [cell, at] of Object.entries(places))
      expect(probes[cell]).toEqual(at.map((x) => expect.closeTo(shrinkage * x, 10)));
    for (const own of state.fields.nodes.pressure) expect(own).toBeCloseTo(pressure, 9);
  });
});
