import { flagshypWriter } from "@isochor/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ModelError, solve } from "../src/index.ts";
import { checkModel } from "../src/model/check.ts";
import { validateModel } from "../src/model/schema.ts";
import { withModel } from "../src/model/source.ts";
import { saved } from "./support.ts";

// biome-ignore format: a table
const CELLS = {
  tria3: [[0, 0], [1, 0], [0, 1]],
  tria6: [[0, 0], [0.5, 0], [1, 0], [0.5, 0.5], [0, 1], [0, 0.5]],
  quad4: [[0, 0], [1, 0], [1, 1], [0, 1]],
  tetr4: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]],
  tetr10: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1], [0.5, 0, 0], [0.5, 0.5, 0], [0, 0.5, 0], [0, 0, 0.5], [0.5, 0, 0.5], [0, 0.5, 0.5]],
  hexa8: [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0], [0, 0, 1], [1, 0, 1], [1, 1, 1], [0, 1, 1]],
};

/** One cell, in two increments. With `move` every node is led; without, the cell has three planes of symmetry. */
function input(type, material, { move, pressures = [] }) {
  const nodes = CELLS[type];
  const code = (node) => node.reduce((sum, x, i) => sum + (move || x === 0 ? 2 ** i : 0), 0);
  const moves = nodes.flatMap((node, a) => move?.(node).map((u, i) => `${a + 1} ${i + 1} ${u / 4}`) ?? []);
  return [
    "One cell",
    type,
    nodes.length,
    ...nodes.map((node, a) => `${a + 1} ${code(node)} ${node.join(" ")}`),
    1,
    `1 1 ${nodes.map((_, a) => a + 1).join(" ")}`,
    1,
    `1 ${material}`,
    `0 ${moves.length} ${pressures.length} ${nodes[0].map(() => 0).join(" ")}`,
    ...moves,
    ...pressures.map((pressure, k) => `${k + 1} ${pressure}`),
    "9 4. 2. 25 1.e-10 0. 0.",
  ].join("\n");
}

/** The stress lines of the last increment. */
async function stresses(text) {
  const { state, converged } = await solve(saved("cell.dat", text));
  expect(converged).toBe(true);
  const lines = flagshypWriter(new TextEncoder().encode(text))(1, state).trimEnd().split("\n");
  expect(lines[0]).toMatch(/at increment: +1, load: +4\.00$/);
  return lines.slice(5 + Number(lines[2])).map((line) => line.trim().split(/ +/).map(Number));
}

const fiveDigits = (values) =>
  values.map((value) => expect.closeTo(value, 4 - Math.ceil(Math.log10(Math.abs(value) || 1e-3))));

describe("under F = diag(2, 3/4), each material type has the stress of Bonet and Wood's formula", () => {
  const [mu, lambda, bulk, j, stretches] = [100, 60, 500, 1.5, [2, 0.75]];
  const gamma = (2 * mu) / (lambda + 2 * mu);
  const { log } = Math;
  test.each([
    ["1\n1 100 60", (s) => (mu * (s * s - 1) + lambda * log(j)) / j],
    ["3\n1 100 60", (s) => (2 * mu * log(s) + lambda * log(j)) / j],
    [
      "4\n1 100 60 0.1",
      (s) => (2 * mu * log(s) + gamma * lambda * log(j)) / j ** gamma,
      (0.1 * j ** gamma) / j,
    ],
    ["5\n1 100 500", (s) => mu * j ** (-5 / 3) * (s * s - (4 + 0.5625 + 1) / 3) + bulk * (j - 1)],
    ["6\n1 100 0.1", (s) => mu * (s * s - j ** -2), 0.1 / j],
    ["7\n1 100 500", (s) => (2 * mu * (log(s) - log(j) / 3) + bulk * log(j)) / j],
    ["8 1 100 0.1", (s) => 2 * mu * (log(s) + log(j)), 0.1 / j],
  ])("%j", async (material, stress, thickness) => {
    const [xx, yy] = stretches.map(stress);
    const rows = await stresses(input("quad4", material, { move: ([x, y]) => [x, -y / 4] }));
    expect(rows).toEqual(Array(4).fill(fiveDigits([xx, 0, yy, ...(thickness ? [thickness] : [])])));
  });
});

test.each([
  ["tria3", 1, "2 3", "3 2"],
  ["tria6", 3, "3 4 5", "5 4 3"],
  ["tetr4", 1, "2 4 3", "2 3 4"],
  ["tetr10", 5, "2 9 4 10 3 6", "2 6 3 10 4 9"],
])(
  "%s: a pressure points by its nodes' order, and is printed at %i points",
  async (type, points, inward, outward) => {
    for (const [side, sign] of [
      [inward, -1],
      [outward, 1],
    ]) {
      const row = type.startsWith("tria") ? [1, 0, 1] : [1, 0, 0, 1, 0, 1];
      const rows = await stresses(input(type, "1\n1 100 60", { pressures: [`${side} 2`] }));
      expect(rows).toEqual(Array(points).fill(row.map((unit) => expect.closeTo(8 * sign * unit, 5))));
    }
  },
);

test("a brick's shear stresses are printed as xy, xz and yz", async () => {
  // σ = μ (F Fᵀ − 1) where J = 1.
  const rows = await stresses(
    input("hexa8", "1\n1 100 60", { move: ([, y, z]) => [0.1 * y + 0.2 * z, 0.3 * z, 0] }),
  );
  expect(rows).toEqual(Array(8).fill([5, 16, 20, 9, 30, 0].map((value) => expect.closeTo(value, 6))));
});

test("a stress that varies in a six-node triangle is printed at the middles of its edges, in turn", async () => {
  const rows = await stresses(
    input("tria6", "1\n1 100 0", { move: ([x, y]) => [1e-6 * (x * x + 4 * x * y), 0] }),
  );
  expect(rows.map(([xx]) => xx / 2e-4)).toEqual([1, 3, 2].map((strain) => expect.closeTo(strain, 3)));
});

describe("a damaged file", () => {
  const whole = input("quad4", "6\n1 100 0.1", { pressures: ["2 3 0.1"] });
  const read = (text) =>
    withModel(saved("cell.dat", text), (data, origin) => checkModel(validateModel(data), origin));

  test.each([
    ["quad4\n4", "quad4\n4000000000", /line 3: .*limit/],
    ["quad4\n4", "quad4\n400000", /line 9: node 1 is defined twice/],
    ["quad4", "truss2", /line 2: the element type "truss2"/],
    ["1 1 1 2 3 4", "1 1 1 2 3 7", /line 9: there is no node 7/],
    ["1 1 1 2 3 4", "1 2 1 2 3 4", /line 9: there is no material 2/],
    ["1 6\n", "1 17\n", /line 11: the material type 17/],
    ["1 100 0.1", "1 -100 0.1", /line 12: .*shear modulus/],
    ["1 2 3 0.1", "1 1 3 0.1", /line 14: these nodes are no side/],
    ["0 0 1 0 0\n", "0 1 1 0 0\n3 1 0.5\n", /line 14: node 3 is moved in x.*Add 1/],
    [/\n9 4.*/, "", /line 14: the file ends before the control parameters/],
  ])("%j → %j", (from, to, message) => expect(read(whole.replace(from, to))).rejects.toThrow(message));

  test("is read or refused, and nothing else", async () => {
    const insertions = fc.constantFrom("", ",", "\n", " ", ".", "-", "9", "e99", "0", "x");
    await fc.assert(
      fc.asyncProperty(fc.nat(whole.length), fc.nat(6), insertions, async (place, lost, inserted) => {
        await read(whole.slice(0, place) + inserted + whole.slice(place + lost)).catch((error) => {
          expect(error).toBeInstanceOf(ModelError);
        });
      }),
      { numRuns: 600 },
    );
  });
});
