import { compare } from "isochor";
import { expect, test } from "vitest";
import { planeStrainBoreDisplacement } from "../src/closed-forms/tube.ts";
import { tube } from "../src/cylinder.ts";
import { benchmarks, bulkRatioOf, vary } from "../src/index.ts";

const named = (name) => benchmarks().find((own) => own.name === name);

test.for(benchmarks().map(({ name }) => name))(
  "%s can be posed at the ends of its mesh's range",
  async (name) => {
    const isSolid = name.includes("3d");
    for (const size of [0.5, isSolid ? 1.5 : 2]) {
      const varied = await vary(named(name), { size, distortion: 0.2 });
      expect(varied.reference).toEqual(named(name).reference);
      // With no formulations, every mesh is made and checked, and nothing is solved.
      await expect(compare(varied, { formulations: [] })).resolves.toMatchObject({ runs: [] });
    }
  },
);

test("a tube under another load keeps a closed form", async () => {
  const { reference, model } = await vary(named("cylinder-3d"), { load: 0.4, bulk: "incompressible" });
  expect([reference.value, model.loads[0].pressure, bulkRatioOf({ model })]).toEqual([
    planeStrainBoreDisplacement(tube, 60),
    60,
    Infinity,
  ]);
});

test("a soft tube gets a reference of its own, which at a small load is Lamé's", async () => {
  const { reference, description } = await vary(named("cylinder-plane-strain"), { load: 1e-4, bulk: 2 });
  const [mu, lambda, a, b] = [200, 400 - 400 / 3, tube.inner, tube.outer];
  const lame = ((0.015 * a * a) / (b * b - a * a) / 2) * (a / (lambda + mu) + (b * b) / (mu * a));
  expect(reference.value / lame).toBeCloseTo(1, 3);
  expect([reference.source, description]).toEqual([
    "q2p1 on 12 × 12 quad9 cells",
    expect.stringContaining("K/μ is 2"),
  ]);
});

test("near its limit, a tube with a bulk modulus is not held to the incompressible form", async () => {
  const { reference, title } = await vary(named("cylinder-axisymmetric"), { load: 1.25, bulk: 3200 });
  expect(reference.value).toBeGreaterThan(1.001 * planeStrainBoreDisplacement(tube, 187.5));
  expect(title).toBe("Cylinder, axisymmetric (K/μ = 3200, 125% load)");
});

test("a load that nothing carries is refused", () =>
  expect(vary(named("cylinder-axisymmetric"), { load: 1.5 })).rejects.toThrow(/Lower the load/));
