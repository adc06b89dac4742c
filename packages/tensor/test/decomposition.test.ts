import fc from "fast-check";
import { expect, test } from "vitest";
import {
  determinant,
  diagonal,
  doubleDot,
  fromSpectral,
  identity,
  inverse,
  leftCauchyGreen,
  multiply,
  multiplyTransposed,
  polar,
  principalStretches,
  pushForward,
  rightCauchyGreen,
  scale,
  spectral,
  tensor2,
  trace,
} from "../src/index.ts";
import { between, close, deformations, forAll, plane, product, rotations, symmetrics } from "./support.ts";

const I = identity();
const gaps = fc.constantFrom(0, 1e-16, 1e-14, 1e-12, 1e-10, 1e-8, 1e-6, 1e-4);
/** Descending triples with two or three members that nearly or exactly coincide. */
const clusters = fc
  .tuple(between(0.5, 3), gaps, gaps)
  .chain(([x, g, h]) => fc.constantFrom([x + g, x, x - h], [2 * x, x + g, x], [x + g, x, x / 2]));

function expectRotation(Q) {
  close(multiplyTransposed(Q, Q), I, 1e-14);
  close(determinant(Q), 1, 1e-14);
}

test(
  "a symmetric tensor is the sum of its eigenvalues' dyads",
  forAll(symmetrics, (A) => {
    const { values, vectors: axes } = spectral(A);
    const [x, y, z] = values;
    expectRotation(axes);
    expect(x >= y && y >= z).toBe(true);
    close(fromSpectral(values, axes), A, 1e-14);
    close([trace(A), doubleDot(A, A), determinant(A)], [x + y + z, x * x + y * y + z * z, x * y * z]);
  }),
);

test(
  "repeated and nearly repeated eigenvalues keep every digit",
  forAll(clusters, rotations, fc.constantFrom(1e-150, 1, 1e150), (known, Q, size) => {
    const A = pushForward(diagonal(...known), Q);
    const { values, vectors: axes } = spectral(scale(A, size));
    close(scale(values, 1 / size), known, 1e-14);
    expectRotation(axes);
    close(fromSpectral(known, axes), A, 1e-14);
  }),
);

test("zero, a zero diagonal and NaN", () => {
  close(spectral(tensor2()).values, [0, 0, 0], 0);
  close(spectral(tensor2([0, 1, 1, 1, 0, 1, 1, 1, 0])).values, [2, -1, -1], 1e-15);
  expect(spectral(plane([1, NaN, NaN, 1])).values.some(Number.isNaN)).toBe(true);
  expect(polar(plane([1, NaN, 0, 1], 1)).rotation[0]).toBeNaN();
});

test(
  "polar decomposition",
  forAll(deformations, (F) => {
    const { rotation: R, rightStretch: U, leftStretch: V } = polar(F);
    expectRotation(R);
    close(multiply(R, U), F, 1e-14);
    close(multiply(V, R), F, 1e-14);
    close(multiply(U, U), rightCauchyGreen(F));
    close(pushForward(U, R), V);
    close(multiply(F, inverse(U)), R);
    close(determinant(U), determinant(F));

    const { stretches, material, spatial } = principalStretches(F);
    close(stretches[0] * stretches[1] * stretches[2], determinant(F));
    close(multiply(F, material), multiply(spatial, diagonal(...stretches)));
    close(multiply(R, material), spatial);
    close(
      stretches.map((stretch) => stretch ** 2),
      spectral(leftCauchyGreen(F)).values,
    );
  }),
);

test(
  "polar decomposition recovers its factors at repeated stretches",
  forAll(clusters, rotations, rotations, (known, Q, R) => {
    const U = pushForward(diagonal(...known), Q);
    const factors = polar(multiply(R, U));
    close(factors.rotation, R, 1e-14);
    close(factors.rightStretch, U, 1e-14);
  }),
);

test(
  "a stretch a million times below the largest keeps eight digits",
  forAll(rotations, rotations, (Q, R) => {
    const F = product(Q, diagonal(1e3, 1, 1e-3), R);
    close(principalStretches(F).stretches[2] * 1e3, 1, 1e-8);
    expectRotation(polar(F).rotation);
  }),
);
