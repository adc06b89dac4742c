import { describe, test } from "vitest";
import {
  almansiStrain,
  apply,
  determinant,
  deviator,
  diagonal,
  dot,
  greenStrain,
  inverse,
  isochoric,
  leftCauchyGreen,
  multiply,
  polar,
  principalStretches,
  pullBack,
  pushForward,
  rightCauchyGreen,
  rotation,
  scale,
  sethHillStrain,
  smallStrain,
  spectral,
  tresca,
  vonMises,
} from "../src/index.ts";
import { between, close, column, forAll, plane, symmetrics } from "./support.ts";

/** Within one unit of the last printed place. */
function printed(actual, expected, places) {
  close(
    expected.map((value, i) => actual[i] - value),
    expected.map(() => 0),
    10 ** -places,
  );
}

/** An eigenvector has no sign of its own. */
const aligned = (v, like) => v.map((x) => x * Math.sign(dot(v, like)));

describe("Bonet and Wood (1997)", () => {
  test("example 2.4: a traction in turned axes", () => {
    const sigma = plane([2, 1, 1, 4]);
    const n = [Math.sqrt(3) / 2, 0.5, 0];
    const Q = rotation([0, 0, 1], (-20 * Math.PI) / 180);
    printed(apply(sigma, n), [2.232, 2.866], 3);
    printed(apply(Q, n), [0.985, 0.174], 3);
    // The book carries rounded figures forward, so its third place is not reliable from here on.
    printed(apply(Q, apply(sigma, n)), [3.079, 1.932], 2);
    printed(pushForward(sigma, Q), plane([2.878, 1.409, 1.409, 3.125]), 2);
  });

  test("examples 3.2 and 3.3: measures of strain", () => {
    const F = scale(plane([2, 3, 0, 3], 2), 1 / 2);
    close(scale(inverse(F), 3), plane([3, -3, 0, 2], 3));
    close(scale(rightCauchyGreen(F), 2), plane([2, 3, 3, 9], 2));
    close(scale(leftCauchyGreen(F), 4), plane([13, 9, 9, 9], 4));
    close(scale(greenStrain(F), 4), plane([0, 3, 3, 7]));
    close(scale(almansiStrain(F), 18), plane([0, 9, 9, -4]));
  });

  test("examples 3.5 to 3.7: polar decomposition and distortion", () => {
    const F = scale(plane([1, -5, 8, 4], 4), 1 / 4);
    const { stretches, material } = principalStretches(F);
    const { rotation: R, rightStretch: U } = polar(F);
    const N1 = aligned(column(material, 0), [1, 0, 0]);
    const N2 = aligned(column(material, 1), [0, 1, 0]);
    close(scale(rightCauchyGreen(F), 16), plane([65, 27, 27, 41], 16));
    printed(stretches, [2.2714, 1.2107], 4);
    printed([...N1, ...N2], [0.8385, 0.5449, 0, -0.5449, 0.8385, 0], 4);
    printed(U, plane([1.9564, 0.4846, 0.4846, 1.5257], 1), 4);
    printed(R, plane([0.359, -0.9333, 0.9333, 0.359], 1), 4);
    printed([...apply(F, N1), ...apply(F, N2)], [-0.4715, 2.2219, 0, -1.1843, -0.2513, 0], 4);
    printed([...apply(U, N1), ...apply(U, N2)], [1.9046, 1.2377, 0, -0.6597, 1.0152, 0], 4);
    close(determinant(F), 2.75);
    printed(isochoric(F), plane([0.1784, -0.8922, 1.4276, 0.7138], 0.7138), 4);
    printed(apply(isochoric(F), N2), [-0.8453, -0.1794, 0], 4);
  });

  test("example 7.2: a triangle's deformation", () => {
    const F = multiply(plane([8, 8, 0, 6], 1), inverse(diagonal(4, 3, 1)));
    close(scale(F, 3), plane([6, 8, 0, 6], 3));
    close(scale(rightCauchyGreen(F), 9), plane([36, 48, 48, 100], 9));
    close(scale(leftCauchyGreen(F), 9), plane([100, 48, 48, 36], 9));
    close(determinant(F), 4);
  });
});

describe("closed forms", () => {
  test(
    "simple shear",
    forAll(between(0, 3), (g) => {
      const F = plane([1, g, 0, 1], 1);
      close(rightCauchyGreen(F), plane([1, g, g, 1 + g * g], 1));
      close(greenStrain(F), plane([0, g / 2, g / 2, (g * g) / 2]));
      close(almansiStrain(F), plane([0, g / 2, g / 2, (-g * g) / 2]));
      const spread = g * Math.sqrt(1 + (g * g) / 4);
      close(
        principalStretches(F).stretches.map((x) => x * x),
        [1 + (g * g) / 2 + spread, 1, 1 + (g * g) / 2 - spread],
      );
      close(spectral(smallStrain(F)).values, [g / 2, 0, -g / 2]);
      close(spectral(sethHillStrain(F, 0)).values, [Math.asinh(g / 2), 0, -Math.asinh(g / 2)]);
    }),
  );

  test("principal stresses", () => {
    const sigma = plane([10, 6, 6, 10], 1);
    const { values, vectors: axes } = spectral(sigma);
    close(values, [16, 4, 1]);
    close(aligned(column(axes, 0), [1, 0, 0]), [Math.SQRT1_2, Math.SQRT1_2, 0]);
    close(deviator(sigma), plane([3, 6, 6, 3], -6));
  });

  test(
    "equivalent stresses",
    forAll(between(0, 5), between(0, 5), (s, t) => {
      close(vonMises(scale(plane([3, 1, 1, -1], -2), s)), 2 * Math.sqrt(6) * s);
      const sigma = plane([s, t, t, s], s);
      close(spectral(sigma).values, [s + t, s, s - t]);
      close([tresca(sigma), vonMises(sigma)], [2 * t, Math.sqrt(3) * t]);
    }),
  );

  test(
    "a strain rosette",
    forAll(symmetrics, (strain) => {
      const [g1, g2, g3] = [0, 2, 1].map(
        (eighths) => pullBack(strain, rotation([0, 0, 1], (eighths * Math.PI) / 4))[0],
      );
      close([strain[0], strain[4], strain[1]], [g1, g2, g3 - (g1 + g2) / 2]);
    }),
  );
});
