// Installs the last commit from git, as the README says, and runs it. It builds everything afresh, so it is no test.
import assert from "node:assert";
import { rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { install, run } from "./npm.js";
import { root } from "./packages.js";

const folder = install(`git+${pathToFileURL(root)}`);
const { runs } = JSON.parse(run(folder, "npx --no isochor compare cylinder-plane-strain --json"));
assert.equal(runs.find(({ formulation }) => formulation === "displacement").verdict, "locks");
assert.equal(runs.find(({ formulation }) => formulation === "q1p0").verdict, "ok");
rmSync(folder, { recursive: true });
console.log("The command installs from git, and compares.");
