import { material, response } from "@isochor/materials";
import { determinant, tensor2 } from "@isochor/tensor";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Rescaled } from "../src/index.ts";

const coupled = material({
  model: "custom",
  energy: "(I1 * J^(2/3) - 3) / 2 + (I2 - 3) * J / 5 - log(J) + 4 * (J - 1)^2",
});
const small = fc.double({ min: -0.2, max: 0.2, noNaN: true });
const STEP = 1e-6;

test.for([2, 3])("in %i dimensions its derivatives are those of its energy", (dimension) => {
  const entries = dimension === 2 ? [0, 1, 3, 4] : [0, 1, 2, 3, 4, 5, 6, 7, 8];
  const at = (F, theta) => {
    const [shape, out] = [new Rescaled(coupled, dimension), response()];
    shape.set(undefined, F, theta);
    shape.differentiate(out, 0.7, true);
    return { ...out, shape };
  };
  fc.assert(
    fc.property(fc.array(small, { minLength: 10, maxLength: 10 }), (offsets) => {
      const F = tensor2().map((_, k) => Number(k % 4 === 0) + (entries.includes(k) ? offsets[k] : 0));
      const theta = 1 + offsets[9];
      const { stress, tangent, shape } = at(F, theta);
      expect(determinant(shape.F)).toBeCloseTo(theta, 12);
      const slope = ([ahead, behind], read) => (read(ahead) - read(behind)) / (2 * STEP);
      const byTheta = [STEP, -STEP].map((change) => at(F, theta + change));
      expect(slope(byTheta, (own) => own.energy)).toBeCloseTo(shape.slope, 6);
      expect(slope(byTheta, (own) => own.shape.slope)).toBeCloseTo(shape.curvature, 6);
      for (const k of entries) {
        const byF = [STEP, -STEP].map((change) => at(F.with(k, F[k] + change), theta));
        expect(slope(byF, (own) => own.energy)).toBeCloseTo(stress[k], 6);
        expect(slope(byF, (own) => own.shape.slope)).toBeCloseTo(shape.coupling[k], 6);
        for (const l of entries)
          expect(slope(byF, (own) => own.stress[l])).toBeCloseTo(tangent[9 * l + k], 6);
      }
    }),
    { numRuns: 20 },
  );
});
