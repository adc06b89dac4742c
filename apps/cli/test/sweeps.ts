// What the tests of local and queued sweeps share.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, vi } from "vitest";
import { force, square } from "../../../packages/sweep/test/square.ts";

export const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), "isochor sweep "));
const started = [];
afterAll(async () => {
  for (const { child } of started) child.kill("SIGKILL");
  await Promise.all(started.map(({ ended }) => ended));
  rmSync(folder, { recursive: true });
});

export const until = (condition) => vi.waitUntil(condition, { timeout: 120_000, interval: 20 });

export function start(command, args, options = {}) {
  const child = spawn(command, args, { cwd: folder, ...options });
  const own = { child, stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"])
    child[stream].setEncoding("utf8").on("data", (text) => {
      own[stream] += text;
    });
  own.ended = once(child, "close").then(([status]) => ({ status, stdout: own.stdout, stderr: own.stderr }));
  own.says = async (text) => {
    const hasSaid = () => (own.stdout + own.stderr).includes(text);
    await Promise.race([until(() => hasSaid() || child.exitCode !== null), own.ended]);
    expect(own.stdout + own.stderr).toContain(text);
  };
  started.push(own);
  return own;
}

/** With `diesAt`, it gets SIGKILL just as it is about to report that many converged runs. */
export function isochor(
  args,
  { bin = inRepository("apps/cli/bin/isochor.js"), diesAt = 0, ...options } = {},
) {
  const fuse = `let left = ${diesAt};
    const write = process.stderr.write.bind(process.stderr);
    process.stderr.write = (text) =>
      text.includes("converged") && --left === 0 ? process.kill(process.pid, "SIGKILL") : write(text);`;
  const flags = diesAt ? ["--import", `data:text/javascript,${encodeURIComponent(fuse)}`] : [];
  return start(process.execPath, [...flags, bin, ...args], options);
}

/** A copy of the bundled command, with `edit` applied to each of its modules. */
export function copyOfCommand(name, edit) {
  const copy = join(folder, name);
  for (const part of ["bin", "dist", "package.json"])
    cpSync(inRepository(`apps/cli/${part}`), join(copy, part), { recursive: true });
  symlinkSync(inRepository("apps/cli/node_modules"), join(copy, "node_modules"));
  for (const file of readdirSync(join(copy, "dist")).filter((file) => file.endsWith(".js"))) {
    const path = join(copy, "dist", file);
    writeFileSync(path, edit(readFileSync(path, "utf8")));
  }
  return join(copy, "bin/isochor.js");
}

/** A unit square from a mesh file, stretched to twice its length, with μ from 1 to `count`. */
export function strips(name, count) {
  writeFileSync(
    join(folder, "square.inp"),
    "*NODE\n1, 0, 0\n2, 1, 0\n3, 1, 1\n4, 0, 1\n*ELEMENT, TYPE=CPE4\n1, 1, 2, 3, 4\n",
  );
  const model = { ...square, mesh: { file: "square.inp" } };
  const moduli = Array.from({ length: count }, (_, k) => k + 1);
  writeFileSync(join(folder, name), JSON.stringify({ model, vary: { "materials[0].mu": moduli } }));
  /** Checks that a sweep has each run once, with the force μ(λ − λ⁻³). */
  const check = ({ status, stdout, stderr }) => {
    expect(status, stderr).toBe(0);
    const result = JSON.parse(stdout);
    expect(result.runs.map(({ probes }) => probes.grip[0] / force(1))).toEqual(
      moduli.map((mu) => expect.closeTo(mu, 3)),
    );
    return result;
  };
  return { name, check };
}

export const stored = (out) =>
  readdirSync(join(folder, out, "store"), { recursive: true }).filter((name) => name.endsWith(".json"));
