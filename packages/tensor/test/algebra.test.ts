import { describe, expect, test } from "vitest";
import {
  add,
  addCofactorDerivative,
  addDyad,
  almansiStrain,
  apply,
  apply4,
  axialVector,
  biotFromPiola,
  cauchyFromPiola,
  cofactor,
  cross,
  determinant,
  deviator,
  dot,
  doubleDot,
  dyad,
  dyad4,
  fromSpectral,
  greenStrain,
  identity,
  invariants,
  inverse,
  isochoric,
  isotropic4,
  kirchhoffFromPiola,
  leftCauchyGreen,
  multiply,
  multiply4,
  multiplyTransposed,
  piolaFromCauchy,
  pullBack,
  pullBack4,
  pullBackCovariant,
  pushForward,
  pushForward4,
  pushForwardCovariant,
  rightCauchyGreen,
  rotation,
  scale,
  secondPiolaFromPiola,
  sethHillStrain,
  skew,
  smallStrain,
  spin,
  subtract,
  symmetric,
  tensor2,
  trace,
  transpose,
  transpose4,
  velocityGradient,
} from "../src/index.ts";
import {
  between,
  close,
  deformations,
  directions,
  forAll,
  product,
  rate,
  rotations,
  symmetrics,
  tensors,
  tensors4,
  vectors,
} from "./support.ts";

const I = identity();

describe("second order", () => {
  test(
    "dyads",
    forAll(vectors, vectors, vectors, vectors, tensors, (u, v, x, y, A) => {
      const uv = dyad(u, v);
      close(
        apply(uv, x),
        u.map((ui) => ui * dot(v, x)),
      );
      close(transpose(uv), dyad(v, u));
      close(multiply(A, uv), dyad(apply(A, u), v));
      close(multiply(uv, A), dyad(u, apply(transpose(A), v)));
      close(trace(uv), dot(u, v));
      close(doubleDot(A, uv), dot(u, apply(A, v)));
      close(doubleDot(uv, dyad(x, y)), dot(u, x) * dot(v, y));
    }),
  );

  test(
    "transposes, traces and contractions",
    forAll(tensors, tensors, vectors, vectors, (A, B, u, v) => {
      close(dot(u, apply(A, v)), dot(v, apply(transpose(A), u)));
      close(trace(multiply(A, B)), trace(multiply(B, A)));
      close(doubleDot(A, B), trace(multiply(transpose(A), B)));
      close(multiplyTransposed(A, B), multiply(A, transpose(B)));
      close(doubleDot(I, A), trace(A));
      close(doubleDot(symmetric(A), skew(B)), 0);
      close(add(symmetric(A), skew(A)), A);
    }),
  );

  test(
    "skew tensors and cross products",
    forAll(vectors, vectors, (u, v) => {
      close(apply(spin(u), v), cross(u, v));
      close(axialVector(spin(u)), u);
      // ε : A is −2 times the axial vector.
      close(scale(axialVector(dyad(u, v)), -2), cross(u, v));
      close(cross([1, 0, 0], [0, 1, 0]), [0, 0, 1]);
    }),
  );

  test(
    "inverse and cofactor",
    forAll(deformations, tensors, (F, A) => {
      close(multiply(F, inverse(F)), I);
      close(multiplyTransposed(A, cofactor(A)), scale(I, determinant(A)));
      close(determinant(multiply(F, A)), determinant(F) * determinant(A));
    }),
  );

  test(
    "invariants survive rotation and satisfy Cayley and Hamilton",
    forAll(tensors, rotations, (A, Q) => {
      const turned = product(transpose(Q), A, Q);
      close(invariants(turned), invariants(A));
      close(doubleDot(turned, turned), doubleDot(A, A));
      const [i1, i2, i3] = invariants(A);
      close(add(product(A, A, A), scale(A, i2)), add(scale(multiply(A, A), i1), scale(I, i3)));
    }),
  );

  test(
    "a rotation is proper, keeps its axis and turns right-handedly",
    forAll(directions, between(-4, 4), (axis, angle) => {
      const Q = rotation(
        axis.map((x) => 7 * x),
        angle,
      );
      close(multiplyTransposed(Q, Q), I);
      close(determinant(Q), 1);
      close(apply(Q, axis), axis);
      close(trace(Q), 1 + 2 * Math.cos(angle));
      close(
        axialVector(Q),
        axis.map((x) => x * Math.sin(angle)),
      );
    }),
  );

  test("bad input", () => {
    expect(() => tensor2([1, 2, 3, 4])).toThrow(/9 components.* 4 were/);
    expect(() => rotation([0, 0, 0], 1)).toThrow(/axis/);
  });
});

describe("fourth order", () => {
  const symmetriser = isotropic4(0, 0.5, 0.5);
  const skewer = isotropic4(0, 0.5, -0.5);
  const deviatoric = isotropic4(-1 / 3, 1, 0);

  test(
    "dyads, products and transposes",
    forAll(tensors, tensors, tensors, tensors4, tensors4, (A, B, T, X, Y) => {
      close(apply4(dyad4(A, B), T), scale(A, doubleDot(B, T)));
      close(apply4(multiply4(X, Y), T), apply4(X, apply4(Y, T)));
      close(doubleDot(A, apply4(X, B)), doubleDot(B, apply4(transpose4(X), A)));
      const sum = X.slice();
      addDyad(sum, A, B, 3);
      close(sum, add(X, scale(dyad4(A, B), 3)));
    }),
  );

  test(
    "the isotropic tensors act as named",
    forAll(tensors, (T) => {
      close(apply4(isotropic4(0, 1, 0), T), T);
      close(apply4(isotropic4(0, 0, 1), T), transpose(T));
      close(apply4(symmetriser, T), symmetric(T));
      close(apply4(skewer, T), skew(T));
      close(apply4(deviatoric, T), deviator(T));
    }),
  );

  test("the projections are idempotent", () => {
    for (const projection of [symmetriser, skewer, deviatoric])
      close(multiply4(projection, projection), projection);
  });

  test(
    "stiffness and compliance invert each other",
    forAll(between(0.1, 9), between(-0.9, 0.49), (E, nu) => {
      const G = E / (2 * (1 + nu));
      const stiffness = isotropic4((2 * G * nu) / (1 - 2 * nu), G, G);
      const compliance = isotropic4(-nu / E, (1 + nu) / (2 * E), (1 + nu) / (2 * E));
      close(multiply4(stiffness, compliance), symmetriser);
    }),
  );
});

describe("derivatives against differences", () => {
  test(
    "determinant, inverse and cofactor",
    forAll(deformations, tensors, tensors4, (A, U, X) => {
      const inv = inverse(A);
      close(rate(determinant, A, U), determinant(A) * doubleDot(transpose(inv), U), 1e-9);
      close(rate(inverse, A, U), scale(product(inv, U, inv), -1), 1e-9);
      const sum = X.slice();
      addCofactorDerivative(sum, A, 2);
      close(apply4(subtract(sum, X), U), scale(rate(cofactor, A, U), 2), 1e-9);
    }),
  );

  test(
    "the invariants of C",
    forAll(deformations, symmetrics, (F, U) => {
      const C = rightCauchyGreen(F);
      close(rate(trace, C, U), doubleDot(I, U), 1e-9);
      close(
        rate((X) => doubleDot(X, X), C, U),
        2 * doubleDot(C, U),
        1e-9,
      );
      close(rate(determinant, C, U), determinant(F) ** 2 * doubleDot(inverse(C), U), 1e-9);
    }),
  );
});

describe("`out` may be any argument", () => {
  const aliasing = (f, ...values) => {
    for (const [place, value] of values.entries()) {
      if (value.length !== f(...values).length) continue;
      const copies = values.map((other) => other.slice?.() ?? other);
      expect(f(...copies, copies[place]), f.name).toBe(copies[place]);
      expect(copies[place], f.name).toEqual(f(...values));
    }
  };

  test(
    "of second order",
    forAll(deformations, deformations, (A, B) => {
      const algebra = [transpose, symmetric, skew, deviator, cofactor, inverse];
      const strains = [rightCauchyGreen, leftCauchyGreen, isochoric, smallStrain, greenStrain, almansiStrain];
      for (const f of [...algebra, ...strains]) aliasing(f, A);
      const products = [add, subtract, multiply, multiplyTransposed, velocityGradient];
      const transports = [pushForward, pullBack, pushForwardCovariant, pullBackCovariant];
      const stresses = [
        kirchhoffFromPiola,
        cauchyFromPiola,
        piolaFromCauchy,
        secondPiolaFromPiola,
        biotFromPiola,
      ];
      for (const f of [...products, ...transports, ...stresses]) aliasing(f, A, B);
      aliasing(sethHillStrain, A, 0);
      aliasing(fromSpectral, [1, 2, 3], A);
      aliasing(apply, A, B.slice(0, 3));
      aliasing(cross, A.slice(0, 3), B.slice(0, 3));
    }),
  );

  test(
    "of fourth order",
    forAll(tensors4, tensors4, deformations, (X, Y, F) => {
      aliasing(multiply4, X, Y);
      aliasing(transpose4, X);
      for (const f of [apply4, pushForward4, pullBack4]) aliasing(f, X, F);
    }),
  );
});
