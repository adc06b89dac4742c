import { readFileSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { readCsv } from "@isochor/io";
import { expect, test } from "vitest";
import { curvesCsv, runsCsv, sweepJson } from "../src/index.ts";
import { hashOfJob } from "../src/node/job.ts";
import { outcomeIn } from "../src/node/store.ts";
import { filesIn, folder, force, inRepository, square, sweep, write } from "./support.ts";

const grips = ({ runs }) => [...runs].map(({ probes }) => probes.grip[0]);
const near = (values) => values.map((value) => expect.closeTo(value, 5));
const rowsOf = (pieces) => {
  const [head, ...rows] = readCsv(new TextEncoder().encode([...pieces].join(""))).map(({ cells }) => cells);
  return rows.map((row) => Object.fromEntries(head.map((name, k) => [name, row[k] ?? ""])));
};
const fixture = (name) => inRepository(`packages/sweep/test/fixtures/format-1/${name}`);

test("a study of format 1 gives the closed form for every combination, in order", async () => {
  const result = await sweep(fixture("study.yaml"), { threads: 2 });
  const combinations = [1, 10, 100].flatMap((mu) =>
    [0.5, 1].flatMap((x) => [1, 2].map((depth) => [mu, x, depth])),
  );
  expect(grips(result)).toEqual(near(combinations.map(([mu, x, depth]) => depth * force(mu, 1 + x))));
  for (const [rows, count] of [
    [rowsOf(runsCsv(result)), 12],
    [rowsOf(curvesCsv(result)), 24],
  ]) {
    expect(rows).toHaveLength(count);
    for (const row of rows) {
      const stretch = 1 + row["constraints[2].x"] * row["load factor"];
      const depth = { plain: 1, thick: 2 }[row.size];
      expect(Number(row["grip x"])).toBeCloseTo(depth * force(row["materials[*].mu"], stretch), 5);
    }
  }
  expect(JSON.parse([...sweepJson(result)].join(""))).toMatchObject({ format: 1, runs: [...result.runs] });
});

test("a stored result of format 1 opens under its own hash, and no other", () => {
  const [file] = filesIn(fixture("store"));
  const entry = JSON.parse(readFileSync(file, "utf8"));
  const [hash] = file.match(/\w{64}/);
  expect(outcomeIn(entry, hash).probes.grip[0]).toBeCloseTo(force(1, 1.5), 7);
  const later = { ...entry.job, version: "99.0.0" };
  expect(outcomeIn({ ...entry, job: later }, hash)).toBeUndefined();
  expect(outcomeIn(entry, hashOfJob(later))).toBeUndefined();
  expect(outcomeIn({ ...entry, format: 2 }, hash)).toBeUndefined();
});

test("runs that diverge, clash or are not held are rows, and only what was solved is reused", async () => {
  // The limit pressure of this tube is ln 2.
  const model = {
    mesh: { box: { origin: [1, 0], size: [1, 1], divisions: [8, 1], cell: "quad4" } },
    analysis: "axisymmetric",
    materials: [{ model: "neo-hooke", mu: 1, bulk: 1e4 }],
    constraints: [{ on: { y: [0, 1] }, y: 0 }],
    loads: [{ on: "xmin", pressure: 0.3 }],
    steps: 2,
    probes: { bore: { displacement: [1, 0] } },
  };
  const cases = {
    exact: { "materials[0].bulk": Infinity },
    burst: { "loads[0].pressure": 1 },
    loose: { constraints: [] },
  };
  const study = { model, vary: { formulation: ["sri", "q1p0"], tube: { cases } } };
  const store = join(folder, "tubes");
  const rows = rowsOf(runsCsv(await sweep(study, { store, threads: 1 })));
  expect(rows.map(({ status }) => status).join(" ")).toBe(
    "invalid diverged invalid converged diverged invalid",
  );
  expect(rows[0].message).toMatch(/^formulation: sri .*Use q1p0/);
  expect(rows[5].message).toMatch(/^constraints: /);
  expect(Number(rows[4]["load factor"])).toBeCloseTo(Math.LN2, 1);
  expect(rows.map((row) => row["bore x"] !== "")).toEqual([false, false, false, true, false, false]);
  expect((await sweep(study, { store, threads: 1 })).counts).toMatchObject({ reused: 3, invalid: 3 });
});

test("a run is made again only if its inputs have changed, or its file is damaged", async () => {
  const nodes = (height) => `1, 0, 0\n2, 1, 0\n3, 1, ${height}\n4, 0, ${height}\n`;
  const mesh = "*NODE, INPUT=nodes.txt\n*ELEMENT, TYPE=CPE4\n1, 1, 2, 3, 4\n";
  // One name for two meshes: one beside the model, and one beside the study.
  for (const [place, height] of [
    ["part/model", 1],
    ["part", 3],
  ]) {
    write(`${place}/meshes/strip.inp`, mesh);
    write(`${place}/meshes/nodes.txt`, nodes(height));
  }
  const model = { ...square, mesh: { file: "meshes\\strip.inp" } };
  write("part/model/strip.json", model);
  const store = join(folder, "part/store");
  const cases = { own: {}, other: { mesh: "meshes\\strip.inp" } };
  const run = (vary, options) =>
    sweep(write("part/study.json", { model: "model/strip.json", vary }), { store, threads: 1, ...options });

  const first = await run({ strip: { cases }, "materials[0].mu": [1, 2] });
  expect(grips(first)).toEqual(near([1, 2, 3, 6].map((size) => force(size))));

  write("part/model/strip.json", `// A comment\n${JSON.stringify({ ...model, title: "Strip" })}`);
  const wider = { "materials[0].mu": { from: 1, to: 3, step: 1 }, renamed: { cases } };
  expect(await run(wider)).toMatchObject({ title: "Strip", counts: { runs: 6, reused: 4 } });

  write("part/meshes/nodes.txt", nodes(5));
  const edited = await run(wider);
  expect(edited.counts.reused).toBe(3);
  expect(grips(edited)).toEqual(near([1, 5, 2, 10, 3, 15].map((size) => force(size))));

  const [{ hash }] = edited.runs;
  const file = filesIn(store).find((name) => name.includes(hash));
  truncateSync(file, statSync(file).size >> 1);
  expect((await run(wider)).counts).toMatchObject({ converged: 6, reused: 5 });
  expect((await run(wider, { fresh: true })).counts).toMatchObject({ converged: 6, reused: 0 });
  expect(filesIn(store)).toHaveLength(9);
});

test("a deck takes values by the paths of its model", async () => {
  write("deck/nodes.inp", "*NODE\n1, 0, 0\n2, 1, 0\n3, 1, 1\n4, 0, 1\n");
  const model = write(
    "deck/strip.inp",
    `*INCLUDE, INPUT=nodes.inp\n*ELEMENT, TYPE=CPE4H, ELSET=all\n1, 1, 2, 3, 4\n*NSET, NSET=grip\n2, 3
*MATERIAL, NAME=rubber\n*HYPERELASTIC, NEO HOOKE\n0.5, 0\n*SOLID SECTION, ELSET=all, MATERIAL=rubber
*BOUNDARY\n1, 1, 2\n4, 1, 1\n*STEP, NLGEOM\n*STATIC\n*BOUNDARY\ngrip, 1, 1, 1.\n*END STEP\n`,
  );
  const study = {
    model,
    set: { "probes.grip": { reaction: { x: 1 } } },
    vary: { "materials[0].mu": [2, 3] },
  };
  expect(grips(await sweep(study, { threads: 1 }))).toEqual(near([force(2), force(3)]));
});

test("names stay text in CSV, and take no other column's place", async () => {
  const model = { ...square, probes: { "@sum": { pressure: [0, 0] }, status: { volumeRatio: [0, 0] } } };
  const result = await sweep({ model, vary: { "=name": { cases: { '=1+1,"a"': {} } } } });
  const [row] = rowsOf(runsCsv(result));
  expect(row).toMatchObject({ "'=name": `'=1+1,"a"`, "'@sum": expect.any(String), status: "converged" });
  expect(Number(row["status (2)"])).toBeCloseTo(1, 7);
});

test("a store that cannot be written to is refused", async () => {
  const store = join(write("occupied", "a file"), "store");
  await expect(sweep({ model: square, vary: { steps: [1] } }, { store })).rejects.toThrow(
    /cannot store results in/,
  );
});
