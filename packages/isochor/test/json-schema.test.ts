import { readdirSync, readFileSync } from "node:fs";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { modelSchema } from "../src/index.ts";

const fits = new Ajv({ allowUnionTypes: true }).compile(modelSchema());
const cases = new URL("../../../verification/cases/", import.meta.url);
const read = (name) => JSON.parse(readFileSync(new URL(name, cases), "utf8"));
const block = read("block-q1p0.json");

test.for(readdirSync(cases).filter((name) => name.endsWith(".json") && name !== "expected.json"))(
  "%s meets the schema",
  (name) => {
    fits(read(name));
    expect(fits.errors).toBeNull();
  },
);

test.for([
  [{ formulation: { name: "dilatation", blend: 0.5 } }, true],
  [{ formulation: { name: "q1p0", blend: 0.5 } }, false],
  [{ formulation: "q3p0" }, false],
  [{ materials: [{ model: "neo-hooke", mu: 1, bulk: "incompressible" }] }, true],
  [{ materials: [{ model: "neo-hooke", c10: 1, d1: 0 }] }, true],
  [{ materials: [{ model: "neo-hooke", c01: 1, mu: 1, bulk: 1 }] }, false],
  [{ materials: [{ model: "hencky", E: 1, nu: 0.5 }] }, true],
  [{ materials: [{ model: "hencky", E: 1, nu: 0.6 }] }, false],
  [{ materials: [{ model: "hencky", E: 1 }] }, false],
  [{ materials: [{ model: "hencky", E: 1, mu: 1, nu: 0.3 }] }, false],
  [{ materials: [{ model: "gent", mu: 1, bulk: 1 }] }, false],
  [{ materials: [{ model: "ogden", mu: Array(21).fill(1), alpha: [1], bulk: 1 }] }, false],
  [{ steps: 0 }, false],
  [{ step: 1 }, false],
])("the schema judges %j", ([change, expected]) => {
  expect(fits({ ...block, ...change })).toBe(expected);
});
