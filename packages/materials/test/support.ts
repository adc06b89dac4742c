import { cauchyFromPiola, diagonal, multiply, rotation, tensor2 } from "@isochor/tensor";
import fc from "fast-check";
import { expect } from "vitest";
import { materialModels, planeStress, response } from "../src/index.ts";

/** Each law with its shear modulus, from the closed form, and any bulk modulus that its own energy brings. */
export const catalogue = [
  { name: "neo-hooke", shear: 1.5, spec: { model: "neo-hooke", mu: 1.5 } },
  { name: "mooney-rivlin", shear: 1, spec: { model: "mooney-rivlin", c10: 0.4, c01: 0.1 } },
  { name: "yeoh", shear: 1, spec: { model: "yeoh", c10: 0.5, c20: -0.01, c30: 0.002 } },
  { name: "gent", shear: 0.8, spec: { model: "gent", mu: 0.8, jm: 40 } },
  { name: "ogden", shear: 0.4225, spec: { model: "ogden", mu: [0.63, 0.0012, -0.01], alpha: [1.3, 5, -2] } },
  ...[-2, 1.3, 5].map((alpha) => ({
    name: `ogden, abaqus, alpha ${alpha}`,
    shear: 1,
    spec: { model: "ogden", mu: [1], alpha: [alpha], convention: "abaqus" },
  })),
  {
    name: "polynomial",
    shear: 1,
    spec: { model: "polynomial", c10: 0.4, c01: 0.1, c11: 0.01, c02: 0.002, c24: 1e-6 },
  },
  {
    name: "reduced-polynomial",
    shear: 1,
    spec: { model: "reduced-polynomial", c10: 0.5, c20: -0.01, c60: 1e-5 },
  },
  {
    name: "arruda-boyce",
    shear: 1 + 3 / (5 * 4) + 99 / (175 * 16) + 513 / (875 * 64) + 42039 / (67375 * 256),
    spec: { model: "arruda-boyce", mu: 1, lambdaM: 2 },
  },
  ...Object.entries({
    "mooney-rivlin-3": { c11: 0.01 },
    signorini: { c20: 0.02 },
    "second-order-invariant": { c11: 0.01, c20: 0.02 },
    "james-green-simpson": { c11: 0.01, c20: -0.01, c30: 0.002 },
    "klosner-segal": { c02: -0.002, c03: 0.001 },
  }).map(([model, more]) => ({ name: model, shear: 1, spec: { model, c10: 0.4, c01: 0.1, ...more } })),
  // These constants soften too little to give a sheet a second thickness.
  { name: "seki-atluri-1", shear: 2, spec: { model: "seki-atluri-1", c1: 1, k0: 0.5, n: 0.9 } },
  { name: "seki-atluri-2", shear: 2, spec: { model: "seki-atluri-2", c1: 1, c2: 0.1, c3: 0.1 } },
  ...["hencky", "coupled-neo-hooke", "blatz-neo-hooke"].map((model) => ({
    name: model,
    shear: 1.5,
    spec: { model, mu: 1.5 },
  })),
  custom("every second derivative", 1.2, "(I1 - 3)/2 + J*(I2 - 3)/10 + J^2*(I1 + 2*I2 - 9)^2/50"),
  custom("a fractional power", 1, "(I1 - 3)/2 + (I1 - 3)^3.5/100"),
  custom("stretches, invariants and J", 1.2, "J*(l1 + l2 + l3 - 3)*2 + (I2 - 3)/10 + (I1 - 3)^2/50"),
  custom("not zero at rest", 1, "(I1 + 8*(J - 1)^2)/2", 8),
];

/** The laws that have no incompressible limit, whole, with their moduli from the closed forms. */
export const compressibles = [
  {
    name: "st-venant-kirchhoff",
    shear: 1.5,
    bulk: 3,
    spec: { model: "st-venant-kirchhoff", mu: 1.5, lambda: 2 },
  },
  {
    name: "ogden-foam",
    shear: 0.9,
    bulk: 1.6 * (1 / 3 + 0.5) + 0.2 * (1 / 3 + 0),
    spec: { model: "ogden-foam", mu: [0.8, -0.1], alpha: [2, -2], beta: [0.5, 0] },
  },
  {
    name: "ogden-foam, abaqus",
    shear: 1,
    bulk: (2 * 1.25) / (3 * 0.5),
    spec: { model: "ogden-foam", mu: [1], alpha: [5], nu: [0.25], convention: "abaqus" },
  },
];

function custom(name, shear, energy, ownBulk = 0) {
  return { name: `custom: ${name}`, shear, ownBulk, spec: { model: "custom", energy } };
}

const volumetrics = ["quadratic", "log", "simo-miehe", "simo-taylor", "j-log-j", "cube-root"];

/** The values of `volumetric` to try on a catalogue's kth law. U is only added, so one for most laws will do. */
export function volumetricsOf({ model }, k) {
  if (!materialModels[model].constants.some(({ name }) => name === "volumetric")) return [undefined];
  return model.endsWith("neo-hooke") ? volumetrics : [volumetrics[k % volumetrics.length]];
}

export const within = (low, high) => fc.nat(1e6).map((n) => low + (n / 1e6) * (high - low));
const angles = within(-Math.PI, Math.PI);
const stretches = within(0.6, 1.7);

/** By Euler's angles. */
export const rotations = fc
  .tuple(angles, angles, angles)
  .map(([a, b, c]) =>
    multiply(rotation([0, 0, 1], a), multiply(rotation([1, 0, 0], b), rotation([0, 0, 1], c))),
  );
const planeRotations = angles.map((angle) => rotation([0, 0, 1], angle));

export const stretched = (Q, [x, y, z], R) => multiply(Q, multiply(diagonal(x, y, z), R));
export const deformations = fc
  .tuple(rotations, fc.tuple(stretches, stretches, stretches), rotations)
  .map((parts) => stretched(...parts));
/** F33 is 0: no guess at the thickness. */
export const planeDeformations = fc
  .tuple(planeRotations, fc.tuple(stretches, stretches, fc.constant(0)), planeRotations)
  .map((parts) => stretched(...parts));

export function check(...property) {
  fc.assert(fc.property(...property), { numRuns: 25 });
}

/** Relative to the largest expected entry, or to 1 if that is smaller. */
export function expectClose(actual, expected, tolerance = 1e-12) {
  expect(actual.length).toBe(expected.length);
  const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const errors = Array.from(expected, (value, i) => actual[i] - value);
  expect(largest(errors) / Math.max(1, largest(expected))).toBeLessThanOrEqual(tolerance);
}

/** A response full of rubbish, which a law must overwrite. */
export function dirty() {
  const out = response();
  out.energy = 7;
  out.stress.fill(7);
  out.tangent.fill(7);
  return out;
}

export function whole(law, F, withTangent = true) {
  const out = dirty();
  law.respond(F, out, withTangent);
  return out;
}

export const cauchy = (law, F) => cauchyFromPiola(whole(law, F).stress, F);

export function distortion(law, F, meanStress = 0, stiffness = 0) {
  const out = dirty();
  law.distortional(F, out, meanStress, stiffness, true);
  return out;
}

export function sheet(law, given, withTangent = true) {
  const [F, out, thicknessGradient] = [tensor2(given), dirty(), dirty().stress];
  planeStress(law, F, out, withTangent, undefined, thicknessGradient);
  return { ...out, F, thicknessGradient };
}

/** The matrix of derivatives by F of a list of values, by differences of fourth order. */
export function differences(values, F) {
  const h = 1e-4;
  const columns = Array.from(F, (x, k) => {
    const [a, b, c, d] = [-2, -1, 1, 2].map((step) => values(F.with(k, x + step * h)));
    return a.map((_, i) => (a[i] - 8 * b[i] + 8 * c[i] - d[i]) / (12 * h));
  });
  return Array.from(columns[0]).flatMap((_, i) => columns.map((column) => column[i]));
}

/** The stress is the derivative of the energy, and the tangent that of the stress. */
export function expectConsistent(respond, F) {
  const { stress, tangent } = respond(F);
  const rates = differences((X) => {
    const out = respond(X);
    return [out.energy, ...out.stress];
  }, F);
  expectClose(stress, rates.slice(0, 9), 1e-8);
  expectClose(tangent, rates.slice(9), 1e-8);
}

/** The laws with fibres, whole. */
export const fibrous = [
  { model: "transversely-isotropic", mu: 1, nu: 0.2, axialE: 4, axialG: 1.3, fibres: [[1, 0, 0]] },
  {
    model: "holzapfel-gasser-ogden",
    mu: 1,
    k1: 2,
    k2: 0.3,
    kappa: 0.1,
    bulk: 20,
    fibres: [
      [3, 1],
      [3, -1],
    ],
  },
  {
    model: "custom",
    energy: "l1^3 + l2^3 + l3^3 + (I4 - 1)^2*I2 + J*(I5 - 2*I4 + 1) + (I6 - 1)^2*I1 + (I7 - 1)^2*I4/9",
    bulk: 20,
    fibres: [
      [1, 0, 0],
      [0, 1, 0],
    ],
  },
];
