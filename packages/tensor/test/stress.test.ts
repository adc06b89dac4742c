import { expect, test } from "vitest";
import {
  add,
  apply,
  apply4,
  biotFromPiola,
  cauchyFromPiola,
  determinant,
  deviator,
  dot,
  doubleDot,
  dyad4,
  greenStrain,
  identity,
  inverse,
  isotropic4,
  kirchhoffFromPiola,
  multiply,
  multiplyTransposed,
  piolaFromCauchy,
  polar,
  pullBack,
  pullBack4,
  pullBackCovariant,
  pushForward,
  pushForward4,
  rightCauchyGreen,
  scale,
  secondPiolaFromPiola,
  spectral,
  subtract,
  symmetric,
  trace,
  tresca,
  velocityGradient,
  vonMises,
} from "../src/index.ts";
import {
  between,
  close,
  deformations,
  directions,
  forAll,
  rate,
  rotations,
  symmetrics,
  tensors,
} from "./support.ts";

const I = identity();

test(
  "the measures convert",
  forAll(deformations, symmetrics, (F, sigma) => {
    const J = determinant(F);
    const P = piolaFromCauchy(sigma, F);
    const S = secondPiolaFromPiola(P, F);
    close(P, scale(multiplyTransposed(sigma, inverse(F)), J));
    close(multiply(F, S), P);
    close(cauchyFromPiola(P, F), sigma);
    close(kirchhoffFromPiola(P, F), scale(sigma, J));
    close(pushForward(S, F), scale(sigma, J));
    close(pullBack(scale(sigma, J), F), S);
    close(biotFromPiola(P, F), multiply(polar(F).rightStretch, S));
  }),
);

test(
  "every conjugate pair gives the same power",
  forAll(deformations, symmetrics, tensors, (F, sigma, Fdot) => {
    const P = piolaFromCauchy(sigma, F);
    const power = doubleDot(P, Fdot);
    close(determinant(F) * doubleDot(sigma, symmetric(velocityGradient(Fdot, F))), power);
    close(doubleDot(secondPiolaFromPiola(P, F), rate(greenStrain, F, Fdot)), power, 1e-8);
    close(
      doubleDot(
        biotFromPiola(P, F),
        rate((X) => polar(X).rightStretch, F, Fdot),
      ),
      power,
      1e-8,
    );
  }),
);

test(
  "pressure and deviator in the reference body",
  forAll(deformations, symmetrics, (F, sigma) => {
    const contractions = (stress) => {
      const P = piolaFromCauchy(stress, F);
      return [doubleDot(P, F), doubleDot(secondPiolaFromPiola(P, F), rightCauchyGreen(F))];
    };
    const expected = determinant(F) * trace(sigma);
    close(contractions(sigma), [expected, expected]);
    close(contractions(deviator(sigma)), [0, 0]);
  }),
);

test(
  "a superposed rotation turns σ and leaves its material forms alone",
  forAll(deformations, symmetrics, rotations, (F, S, Q) => {
    const turned = multiply(Q, F);
    const cauchy = (X) => cauchyFromPiola(multiply(X, S), X);
    close(cauchy(turned), pushForward(cauchy(F), Q));
    const corotated = (stress, X) => pullBack(stress, polar(X).rotation);
    for (const form of [pullBack, pullBackCovariant, corotated])
      close(form(cauchy(turned), turned), form(cauchy(F), F));
  }),
);

test(
  "the Truesdell rate is c : d, where c is the elasticity tensor pushed forward",
  forAll(deformations, tensors, symmetrics, symmetrics, (F, l, A, B) => {
    // Anisotropic and without major symmetry, so that a misplaced index shows.
    const elasticity = add(isotropic4(2, 1, 1), dyad4(A, B));
    const cauchy = (X) => cauchyFromPiola(multiply(X, apply4(elasticity, greenStrain(X))), X);
    const J = determinant(F);
    const c = scale(pushForward4(elasticity, F), 1 / J);
    const d = symmetric(l);
    const sigma = cauchy(F);
    const convected = add(multiply(l, sigma), multiplyTransposed(sigma, l));
    close(
      add(subtract(rate(cauchy, F, multiply(l, F)), convected), scale(sigma, trace(l))),
      apply4(c, d),
      1e-9,
    );
    const Edot = pullBackCovariant(d, F);
    close(doubleDot(Edot, apply4(elasticity, Edot)), J * doubleDot(d, apply4(c, d)));
    close(pullBack4(scale(c, J), F), elasticity, 1e-10);
  }),
);

test(
  "the deviator, and the split of the linear elastic energy",
  forAll(symmetrics, between(0.5, 9), between(0.5, 9), (strain, K, G) => {
    const sigma = apply4(isotropic4(K - (2 * G) / 3, G, G), strain);
    const s = deviator(sigma);
    close([trace(s), doubleDot(s, I)], [0, 0]);
    close(doubleDot(s, s) + trace(sigma) ** 2 / 3, doubleDot(sigma, sigma));
    close(doubleDot(sigma, strain) / 2, trace(sigma) ** 2 / (18 * K) + doubleDot(s, s) / (4 * G));
  }),
);

test(
  "a traction lies inside the largest of Mohr's circles and outside the others",
  forAll(symmetrics, directions, (sigma, n) => {
    const traction = apply(sigma, n);
    const normal = dot(traction, n);
    const outside = (x, y) => dot(traction, traction) - normal ** 2 + (normal - x) * (normal - y);
    const [first, second, third] = spectral(sigma).values;
    expect(outside(first, third)).toBeLessThan(1e-12);
    expect(Math.min(outside(first, second), outside(second, third))).toBeGreaterThan(-1e-12);
  }),
);

test(
  "Tresca and von Mises ignore pressure and bound each other",
  forAll(symmetrics, between(-9, 9), (sigma, p) => {
    for (const measure of [tresca, vonMises]) close(measure(add(sigma, scale(I, p))), measure(sigma));
    expect(vonMises(sigma)).toBeLessThan(tresca(sigma) + 1e-12);
    expect(tresca(sigma)).toBeLessThan((2 / Math.sqrt(3)) * vonMises(sigma) + 1e-12);
  }),
);
