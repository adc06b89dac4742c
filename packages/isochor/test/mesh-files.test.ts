import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeVtu } from "@isochor/io";
import { box } from "@isochor/mesh";
import { afterAll, expect, test } from "vitest";
import { solve } from "../src/index.ts";

const folder = mkdtempSync(join(tmpdir(), "isochor meshes "));
afterAll(() => rmSync(folder, { recursive: true }));

const shape = { size: [2, 2, 1], divisions: [2, 2, 1], cell: "hex8" };
const mesh = box(shape);
const model = (spec, base, top) => ({
  mesh: spec,
  materials: [{ model: "neo-hooke", mu: 1, bulk: 100 }],
  constraints: [{ on: base, x: 0, y: 0, z: 0 }],
  loads: [{ on: top, pressure: 0.5 }],
  steps: 1,
  probes: { corner: { displacement: [2, 2, 1] } },
});

const rows = (items) => items.map((fields, k) => `${k + 1}, ${fields.join(", ")}\n`).join("");
const positions = Array.from({ length: 18 }, (_, node) => mesh.coordinates.subarray(3 * node, 3 * node + 3));
mkdirSync(join(folder, "my mesh"));
writeFileSync(join(folder, "my mesh", "nodes.inp"), rows(positions));
writeFileSync(
  join(folder, "pad.inp"),
  `*NODE
*INCLUDE, INPUT=my mesh\\nodes.inp
*ELEMENT, TYPE=C3D8H, ELSET=PAD
${rows(mesh.cells.map(({ nodes }) => nodes.map((node) => node + 1)))}*NSET, NSET=BASE
${mesh.sets.get("zmin").nodes.map((node) => node + 1)}
*SURFACE, NAME=TOP
PAD, S2
`,
);
writeFileSync(join(folder, "pad.vtu"), writeVtu(mesh));

// A node set must take in the nodes that refining or raising the order puts between its own.
test.for([
  ["pad.inp", "BASE", "TOP", {}],
  ["pad.inp", "BASE", "TOP", { refine: 1, order: 2 }],
  ["pad.vtu", { z: 0 }, { z: 1 }, {}],
])("%s solves as the box that it holds: %#", async ([name, base, top, finer]) => {
  const { probes } = await solve(model({ file: join(folder, name), ...finer }, base, top));
  const expected = await solve(model({ box: shape, ...finer }, "zmin", "zmax"));
  expect(probes.corner).toEqual(expected.probes.corner.map((u) => expect.closeTo(u, 9)));
});

test("files that are given are the only ones read, by their path or their last name", async () => {
  const bytes = (text) => new TextEncoder().encode(text);
  const mesh = "*Node\n1,0,0\n2,1,0\n3,1,1\n4,0,1\n*Element, type=CPE4\n1,1,2,3,4\n";
  const onDisk = join(folder, "square.inp");
  writeFileSync(onDisk, mesh);
  const model = {
    mesh: { file: onDisk },
    analysis: "plane-strain",
    materials: [{ model: "neo-hooke", mu: 1, bulk: 10 }],
    constraints: [{ on: { y: 0 }, x: 0, y: 0 }],
  };
  const files = {
    "a.json": bytes(JSON.stringify(model)),
    "square.inp": bytes("*Include, input=cells\\all.inp"),
    "all.inp": bytes(mesh),
  };
  expect((await solve("a.json", { files })).cell).toBe("quad4");
  await expect(solve(model, { files: {} })).rejects.toThrow(/mesh.file: .*not among the files given. Add it/);
});
