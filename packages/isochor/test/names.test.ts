import { expect, test } from "vitest";
import { check, solve } from "../src/index.ts";
import { incompressible, saved, symmetry, unit } from "./support.ts";

const strip = {
  mesh: unit("quad4", 1),
  analysis: "plane-strain",
  materials: incompressible,
  constraints: [...symmetry("xy"), { on: "xmax", x: 1 }],
};
const PROTO = "__proto__";
const floor = { plane: { through: [0, -1], normal: [0, 1] } };

test.each([
  ["probes", { probes: { [PROTO]: { reaction: "xmax" } } }],
  ["obstacles", { obstacles: { [PROTO]: floor } }],
  ["amplitudes", { amplitudes: { [PROTO]: { points: [[0, 1]] } } }],
  ["stages[0].obstacles", { stages: [{ obstacles: { [PROTO]: { move: [0, 1] } } }] }],
  ["materials[0]", { materials: [{ ...incompressible[0], [PROTO]: 1 }] }],
])("__proto__ in %s is refused, with its place", async (place, part) => {
  const file = saved("names.json", JSON.stringify({ ...strip, ...part }));
  await expect(check(file)).rejects.toThrow(
    `names.json:1: ${place}.__proto__: JavaScript reserves this name`,
  );
});

test("the other names that every object inherits are names like any", async () => {
  const names = Object.getOwnPropertyNames(Object.prototype).filter((name) => name !== PROTO);
  const each = (entry) => Object.fromEntries(names.map((name) => [name, entry]));
  const { probes } = await solve({
    ...strip,
    constraints: [...symmetry("xy"), { on: "xmax", x: 1, amplitude: "constructor" }],
    amplitudes: each({
      points: [
        [0, 0],
        [1, 1],
      ],
    }),
    obstacles: each(floor),
    probes: each({ reaction: "xmax" }),
  });
  // μ (λ − λ⁻³), at μ = λ = 2.
  expect(names.map((name) => probes[name][0])).toEqual(names.map(() => expect.closeTo(3.75, 6)));
});
