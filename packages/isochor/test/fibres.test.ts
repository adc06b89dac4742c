import { describe, expect, test } from "vitest";
import { compare, solve } from "../src/index.ts";
import { symmetry, unit } from "./support.ts";

describe("a tube of radii 1 and 1.5, wound with two helices of fibres, at a fixed length", () => {
  const [cos, sin] = [0.8, 0.6];
  const law = { model: "holzapfel-gasser-ogden", mu: 1, k1: 2, k2: 1.5, bulk: "incompressible" };
  /** The pressure that takes the bore to 1.3: the integral of (σθθ − σrr)/r, by the midpoint rule. */
  const pressure = Array.from({ length: 2000 }, (_, k) => {
    const R = 1 + (k + 0.5) / 4000;
    const hoop = 1 + 0.69 / R ** 2;
    const E = cos ** 2 * (hoop - 1);
    return (hoop - 1 / hoop + 8 * E * Math.exp(1.5 * E * E) * cos ** 2 * hoop) / (R * hoop) / 4000;
  }).reduce((a, b) => a + b);
  const ring = (cell, divisions, more) => ({
    mesh: { ring: { inner: 1, outer: 1.5, divisions, cell, ...more } },
    materials: [
      { ...law, fibres: [1, -1].map((hand) => [`-${cos}*y`, `${cos}*x`, `${hand * sin}*sqrt(x^2 + y^2)`]) },
    ],
    loads: [{ on: "bore", pressure }],
    constraints: [
      { on: "left", x: 0 },
      { on: "bottom", y: 0 },
    ],
    probes: { bore: { displacement: [1, 0, 0] } },
  });

  test("in axisymmetry", async () => {
    const { probes } = await solve({
      mesh: { box: { origin: [1, 0], size: [0.5, 0.1], divisions: [8, 1], cell: "quad9" } },
      analysis: "axisymmetric",
      materials: [
        {
          ...law,
          fibres: [
            [0, sin, cos],
            [0, -sin, cos],
          ],
        },
      ],
      constraints: [{ on: { y: [0, 0.1] }, y: 0 }],
      loads: [{ on: "xmin", pressure }],
      probes: { bore: { displacement: [1, 0] } },
    });
    expect(probes.bore[0]).toBeCloseTo(0.3, 5);
  });

  test("in plane strain, with a direction for each cell, converges as h²", async () => {
    const errors = [];
    for (const n of [4, 8]) {
      const { probes } = await solve({ ...ring("quad4", [n, 3 * n]), analysis: "plane-strain" });
      errors.push(Math.abs(probes.bore[0] / 0.3 - 1));
    }
    expect(errors[1]).toBeLessThan(0.003);
    expect(errors[0] / errors[1]).toBeGreaterThan(3.5);
  });

  test("in 3D, on two threads", async () => {
    const model = ring("hex8", [10, 40, 4], { height: 0.2 });
    model.constraints.push({ on: "zmin", z: 0 }, { on: "zmax", z: 0 });
    expect((await solve({ ...model, steps: 4 }, { threads: 2 })).probes.bore[0]).toBeCloseTo(0.3, 3);
  });
});

describe("a list of directions", () => {
  const law = { model: "transversely-isotropic", mu: 1, nu: 0.3, axialE: 9, axialG: 1.5 };
  const sheet = (materials) => ({
    mesh: unit("quad4"),
    analysis: "plane-stress",
    materials,
    constraints: symmetry("xy"),
    loads: [{ on: "xmax", pressure: -0.4 }],
    steps: 2,
    probes: { corner: { displacement: [1, 1] } },
  });
  const listed = sheet([
    {
      ...law,
      fibres: [
        {
          cells: [
            [1, 0],
            [2, 0],
            [1, 1],
            [3, 3],
          ],
        },
      ],
    },
  ]);

  test("gives what a material for each region gives, on the refined mesh too", async () => {
    const regions = sheet([
      { ...law, fibres: [[1, 0]], on: { y: [0, 0.5] } },
      { ...law, fibres: [[1, 1]] },
    ]);
    const options = { formulations: ["plane-stress"], threads: 1 };
    const [a, b] = [await compare(listed, options), await compare(regions, options)];
    expect(a.runs[0].value).toBeCloseTo(b.runs[0].value, 9);
    expect(a.problems[0].reference.value).toBeCloseTo(b.problems[0].reference.value, 9);
  });

  test.each([
    [[{ cells: [[1, 0]] }], /fibres\[0\]\.cells: 1 directions do not fit 4 cells/],
    [[["x - 0.25", 0]], /fibres: the fibres have no direction in cell 1/],
    [[["r", 0]], /fibres: .*"r"/],
    [[[1, 0, 1]], /would shear the body out of its plane/],
    [[1, 0], /For one family write \[\[1, 0, 0\]\]/],
  ])("%j is refused", (fibres, message) =>
    expect(solve(sheet([{ ...law, fibres }]))).rejects.toThrow(message),
  );
});
