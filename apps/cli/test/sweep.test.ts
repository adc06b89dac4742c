import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyOfCommand, folder, inRepository, isochor, stored, strips } from "./sweeps.ts";

const read = (path) => readFileSync(join(folder, path), "utf8");

test("the example shows locking, in a table, CSV, JSON and the report, and never loads BullMQ", async () => {
  let poisoned = 0;
  const bin = copyOfCommand("no queue", (code) =>
    code.includes("moveStalledJobsToWait") && ++poisoned ? `${code}\nthrow new Error("BullMQ");` : code,
  );
  expect(poisoned).toBeGreaterThan(0);
  const study = inRepository("docs/examples/sweeps/pad.yaml");
  const { status, stdout, stderr } = await isochor(["sweep", study, "--out", "pad"], { bin }).ended;
  expect(status, stderr).toBe(0);
  expect(stdout).toContain("30 runs: 30 converged.");
  expect(stderr).toContain("15 of 30 runs");
  const stiffest = JSON.parse(read("pad/sweep.json")).runs.filter(
    ({ values }) => values["materials[0].bulk"] === 1e5,
  );
  for (const { formulation, findings } of stiffest)
    expect(findings.includes("locking")).toBe(formulation === "displacement");
  expect([
    stiffest.length,
    ...["runs", "curves"].map((name) => read(`pad/${name}.csv`).split("\n").length - 2),
  ]).toEqual([6, 30, 120]);
  expect(read("pad/report.html")).toContain("plate y against materials[0].bulk");
});

test("a study that is killed resumes where it was", async () => {
  const { name, check } = strips("resumed.json", 12);
  const line = ["sweep", name, "--out", "resumed", "--threads", "1", "--json"];
  await isochor(line, { diesAt: 5 }).ended;
  expect(stored("resumed")).toHaveLength(5);
  expect(check(await isochor(line).ended).counts.reused).toBe(5);
  expect(stored("resumed")).toHaveLength(12);
});

test("the status is 1 if no run converges, and 2 for a bad study", async () => {
  const study = JSON.parse(read(strips("bad.json", 1).name));
  writeFileSync(join(folder, "bad.json"), JSON.stringify({ ...study, set: { "constraints[1].y": "free" } }));
  const loose = await isochor(["sweep", "bad.json", "--json"]).ended;
  expect([loose.status, JSON.parse(loose.stdout).counts.invalid]).toEqual([1, 1]);
  writeFileSync(join(folder, "bad.json"), JSON.stringify({ ...study, set: { stepz: 1 } }));
  const typo = await isochor(["sweep", "bad.json", "--json"]).ended;
  expect([typo.status, JSON.parse(typo.stdout).error]).toEqual([
    2,
    expect.stringMatching(/^bad.json:1: set.stepz/),
  ]);
});
