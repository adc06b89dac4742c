import { describe, expect, test } from "vitest";
import {
  add,
  almansiStrain,
  apply,
  axialVector,
  cofactor,
  cross,
  determinant,
  diagonal,
  dot,
  doubleDot,
  fromSpectral,
  greenStrain,
  identity,
  invariants,
  inverse,
  isochoric,
  leftCauchyGreen,
  multiply,
  multiplyTransposed,
  norm,
  polar,
  principalStretches,
  pullBackCovariant,
  pushForward,
  pushForwardCovariant,
  rightCauchyGreen,
  rotation,
  scale,
  sethHillStrain,
  skew,
  smallStrain,
  spectral,
  subtract,
  symmetric,
  tensor2,
  trace,
  transpose,
  velocityGradient,
} from "../src/index.ts";
import {
  between,
  close,
  column,
  deformations,
  directions,
  forAll,
  rate,
  rotations,
  tensors,
  vectors,
} from "./support.ts";

const I = identity();
const length = (v) => Math.sqrt(dot(v, v));
const quadratic = (A, u, v = u) => dot(u, apply(A, v));

describe("deformation", () => {
  test(
    "volumes, areas and gradients",
    forAll(deformations, vectors, vectors, vectors, (F, a, b, c) => {
      const J = determinant(F);
      const area = cross(apply(F, a), apply(F, b));
      close(dot(area, apply(F, c)), J * dot(cross(a, b), c));
      close(area, apply(scale(transpose(inverse(F)), J), cross(a, b)));
      close(determinant(isochoric(F)), 1);
      // A field with material gradient a changes by a·b along b, and so along Fb in space.
      close(dot(apply(transpose(inverse(F)), a), apply(F, b)), dot(a, b));
    }),
  );

  test(
    "lengths and angles",
    forAll(deformations, directions, directions, (F, e, f) => {
      const C = rightCauchyGreen(F);
      const stretch = length(apply(F, e));
      close(C, transpose(C));
      expect(spectral(C).values[2]).toBeGreaterThan(0);
      close(quadratic(C, e), stretch ** 2);
      close(quadratic(greenStrain(F), e), (stretch ** 2 - 1) / 2);
      close(quadratic(C, e, f), dot(apply(F, e), apply(F, f)));
      const axes = spectral(C).vectors;
      close(dot(apply(F, column(axes, 0)), apply(F, column(axes, 2))), 0);
      close(invariants(leftCauchyGreen(F)), invariants(C));
    }),
  );

  test("e·Ue is the stretch only along a principal direction", () => {
    const U = polar(diagonal(7, 1, 1)).rightStretch;
    const e = [Math.SQRT1_2, Math.SQRT1_2, 0];
    close([quadratic(U, e), length(apply(U, e))], [4, 5]);
  });

  test(
    "the strain measures",
    forAll(deformations, (F) => {
      const E = greenStrain(F);
      const H = subtract(F, I);
      close(E, add(smallStrain(F), scale(multiply(transpose(H), H), 0.5)));
      close(pullBackCovariant(almansiStrain(F), F), E);
      close(pushForwardCovariant(E, F), almansiStrain(F));
      const { stretches, material } = principalStretches(F);
      const coaxial = (f) => fromSpectral(stretches.map(f), material);
      close(
        E,
        coaxial((x) => (x * x - 1) / 2),
      );
      close(sethHillStrain(F, 2), E);
      close(sethHillStrain(F, 1), subtract(polar(F).rightStretch, I));
      close(sethHillStrain(F, 0), coaxial(Math.log));
      close(sethHillStrain(F, 1e-13), sethHillStrain(F, 0));
    }),
  );

  test(
    "the strain measures agree to first order",
    forAll(tensors, (H) => {
      for (const n of [-2, 0, 1, 2])
        close(
          rate((F) => sethHillStrain(F, n), I, H),
          symmetric(H),
          1e-9,
        );
    }),
  );

  test(
    "a rotation has no Green strain, but has a small strain",
    forAll(directions, between(0.1, 3), (axis, angle) => {
      const Q = rotation(axis, angle);
      close(greenStrain(Q), tensor2());
      close(trace(smallStrain(Q)), 2 * (Math.cos(angle) - 1));
    }),
  );

  test(
    "a superposed rotation",
    forAll(deformations, tensors, rotations, tensors, (F, Fdot, Q, W) => {
      const turned = multiply(Q, F);
      for (const measure of [rightCauchyGreen, greenStrain, (X) => polar(X).rightStretch])
        close(measure(turned), measure(F));
      close(polar(turned).rotation, multiply(Q, polar(F).rotation));
      close(leftCauchyGreen(turned), pushForward(leftCauchyGreen(F), Q));
      // The observer spins too.
      const turnedRate = add(multiply(Q, Fdot), multiply(skew(W), turned));
      close(
        symmetric(velocityGradient(turnedRate, turned)),
        pushForward(symmetric(velocityGradient(Fdot, F)), Q),
      );
    }),
  );

  test("b − I can be a Cauchy stress, and E cannot", () => {
    const F = diagonal(2, 1, 1);
    const Q = rotation([0, 0, 1], Math.PI / 2);
    const defect = (law) => norm(subtract(law(multiply(Q, F)), pushForward(law(F), Q)));
    close(
      defect((X) => subtract(leftCauchyGreen(X), I)),
      0,
    );
    close(defect(greenStrain), 1.5 * Math.SQRT2);
  });
});

// A linearisation is a rate, with the displacement gradient in place of l.
describe("rates against differences", () => {
  test(
    "of F, E, b and J",
    forAll(deformations, tensors, (F, l) => {
      const Fdot = multiply(l, F);
      const d = symmetric(l);
      const J = determinant(F);
      const b = leftCauchyGreen(F);
      const Edot = rate(greenStrain, F, Fdot);
      close(velocityGradient(Fdot, F), l);
      close(Edot, pullBackCovariant(d, F), 1e-9);
      close(rate(leftCauchyGreen, F, Fdot), add(multiply(l, b), multiplyTransposed(b, l)), 1e-9);
      close(rate(determinant, F, Fdot), J * trace(d), 1e-9);
      close(J * doubleDot(inverse(rightCauchyGreen(F)), Edot), J * trace(d), 1e-8);
    }),
  );

  test(
    "of lines and areas",
    forAll(deformations, tensors, directions, (F, l, e) => {
      const Fdot = multiply(l, F);
      const line = apply(F, e);
      const n = scale(line, 1 / length(line));
      close(
        rate((X) => Math.log(length(apply(X, e))), F, Fdot),
        quadratic(symmetric(l), n),
        1e-9,
      );
      const area = (X) => apply(cofactor(X), e);
      close(rate(area, F, Fdot), apply(subtract(scale(I, trace(l)), transpose(l)), area(F)), 1e-9);
      close(quadratic(skew(l), e), 0);
      close(apply(skew(l), e), cross(axialVector(l), e));
    }),
  );
});
