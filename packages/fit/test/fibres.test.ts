import { expect, test } from "vitest";
import { fit, tabulate } from "../src/index.ts";

const law = { model: "transversely-isotropic", mu: 1, nu: 0.2, axialE: 4, axialG: 2 };

test.each([
  [[1, 0, 0], 4],
  [[0, 1, 0], 2.4],
  [[0, 0, 1], 2.4],
])("with fibres along %j, the uniaxial test starts with a slope of %d", (fibre, modulus) => {
  const { curves } = tabulate({
    material: { ...law, fibres: [fibre] },
    stretch: [1 - 1e-5, 1 + 1e-5],
    points: 2,
  });
  const [before, after] = curves[0].points;
  expect((after.stress - before.stress) / 2e-5).toBeCloseTo(modulus, 6);
});

test("slanting fibres are refused, and so is a fit of any", () => {
  expect(() => tabulate({ material: { ...law, fibres: [[1, 1]] } })).toThrow(/would shear the specimen/);
  const tests = [{ mode: "uniaxial", stretch: [1, 2], stress: [0, 1] }];
  expect(() => fit({ model: law.model, tests })).toThrow(/Fit an isotropic law/);
});
