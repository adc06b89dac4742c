import { determinant, identity, multiply, tensor2 } from "@isochor/tensor";
import fc from "fast-check";
import { material } from "../src/index.ts";
import { dirty, within } from "./support.ts";

const steel = { mu: 1, bulk: 5 };
const series = { g: [0.3, 0.4], tau: [0.5, 4] };
const softening = { r: 2, m: 0.3, beta: 0.2 };

export const inelastics = {
  "perfect plasticity": { model: "von-mises", ...steel, yield: 0.05 },
  "linear and Voce hardening": {
    model: "von-mises",
    ...steel,
    yield: 0.05,
    hardening: 0.1,
    voce: { saturation: 0.2, rate: 6 },
  },
  "Swift hardening": { model: "von-mises", ...steel, swift: { strength: 0.3, strain: 0.01, exponent: 0.3 } },
  "a table": {
    model: "von-mises",
    ...steel,
    yieldTable: [
      [0, 0.05],
      [0.1, 0.1],
      [0.5, 0.15],
    ],
  },
  "a formula, steep at first": { model: "von-mises", ...steel, yieldFormula: "0.05 + 0.2*ep^0.4" },
  "Prager hardening": { model: "von-mises", ...steel, yield: 0.05, kinematic: { C: 0.4 } },
  "mixed hardening": {
    model: "von-mises",
    ...steel,
    yield: 0.05,
    hardening: 0.05,
    kinematic: { C: 0.8, gamma: 6 },
  },
  perzyna: {
    model: "perzyna",
    ...steel,
    yield: 0.05,
    hardening: 0.1,
    fluidity: 0.05,
    exponent: 3,
    kinematic: { C: 0.5, gamma: 4 },
  },
  eyring: { model: "leonov", ...steel, H: 0.1, eyring: { A: 1e4, tau0: 0.01, mu: 0.1, h: 20, Dinf: 4 } },
  "a linear dashpot": { model: "leonov", ...steel, eyring: { A: 1e-6, tau0: 1e6 } },
  "bodner-partom": {
    model: "leonov",
    ...steel,
    H: 0.1,
    bodnerPartom: { Gamma0: 100, n: 1.5, Z0: 0.2, Z1: 0.4, m: 5 },
  },
  "viscous neo-hooke": { model: "neo-hooke", ...steel, viscoelastic: series },
  "viscous ogden": {
    model: "ogden",
    mu: [0.63, 0.0012, -0.01],
    alpha: [1.3, 5, -2],
    bulk: 5,
    viscoelastic: series,
  },
  "a viscous coupled law": {
    model: "blatz-neo-hooke",
    ...steel,
    viscoelastic: { ...series, moduli: "instantaneous" },
  },
  "viscous fibres": {
    model: "transversely-isotropic",
    mu: 1,
    nu: 0.3,
    axialE: 4,
    axialG: 1.2,
    fibres: [[1, 0, 0]],
    viscoelastic: series,
  },
  mullins: { model: "mooney-rivlin", c10: 0.4, c01: 0.1, bulk: 5, mullins: softening },
  "viscous mullins": {
    model: "yeoh",
    c10: 0.5,
    c20: 0.01,
    bulk: 5,
    mullins: softening,
    viscoelastic: series,
  },
  "linear-cauchy": { model: "linear-cauchy", ...steel },
};

/** One material point, which is taken from state to state. */
export function pointOf(spec) {
  const law = material(spec);
  const committed = Float64Array.from(law.history?.atRest ?? []);
  const memory = { committed, trial: committed.map(() => 7), timeStep: 0 };
  const attempt = (F, timeStep, respond = law.respond) => {
    const out = dirty();
    memory.timeStep = timeStep;
    respond(F, out, true, { memory });
    return out;
  };
  const step = (F, timeStep = 1) => {
    const out = attempt(F, timeStep);
    committed.set(memory.trial);
    return out;
  };
  const read = (name) => law.history?.variables[name]?.(committed)[0] ?? 0;
  return { law, memory, attempt, step, read };
}

/** Deformations that wander off from rest, with no two steps along the same axes. */
export function paths(size, length = 4) {
  const moves = fc.array(within(-size, size), { minLength: 9, maxLength: 9 });
  return fc.array(moves, { minLength: length, maxLength: length }).map((steps) => {
    let F = identity();
    return steps.map((move) => {
      // Shrinking must not end on a step of nothing, where a plastic tangent has two values.
      const increment = tensor2(move.map((x, k) => x + (k % 4 === 0 ? 1 : 0) + 1e-3 * Math.sin(7 * k)));
      F = multiply(increment, F);
      const ratio = determinant(F) ** -0.25;
      F = F.map((x) => x * ratio);
      return F;
    });
  });
}
