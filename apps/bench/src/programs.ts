// Runs the command and its peers as whole processes.
import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Model, Result } from "isochor";

export const inRepository = (path: string): string =>
  fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const folder: string = mkdtempSync(join(tmpdir(), "isochor-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

/** Debian installs FEniCSx and PETSc for its own Python only. */
const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";
export const THREADS: number = Math.min(availableParallelism(), 8);

export type Timed = SpawnSyncReturns<string> & { seconds: number };

export function run(command: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): Timed {
  const started = performance.now();
  const done = spawnSync(command, args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env: { ...process.env, ...env },
  });
  if (done.status !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${done.error ?? done.stderr}`);
  return { ...done, seconds: (performance.now() - started) / 1000 };
}

/** Says so if a peer is missing, with the Debian package that has it. */
export function isInstalled(
  peer: "python3-dolfinx" | "calculix-ccx" | "gmsh" | "redis-server" | "taskset",
): boolean {
  const [command, ...args] = {
    "python3-dolfinx": [PYTHON, "-c", "import dolfinx"],
    "calculix-ccx": ["ccx", "-v"],
    gmsh: ["gmsh", "-version"],
    "redis-server": ["redis-server", "--version"],
    taskset: ["taskset", "--version"],
  }[peer];
  const { error, status } = spawnSync(command, args);
  // CalculiX exits with an error after printing its version.
  const found = !error && (status === 0 || peer === "calculix-ccx");
  if (!found) console.log(`(${peer} is not installed, so its figures are left out.)\n`);
  return found;
}

export function python(script: string, args: readonly string[], ranks = 1, threads = 1): Timed {
  const line = [inRepository(`verification/peers/${script}`), ...args];
  const env = {
    OMP_NUM_THREADS: String(threads),
    OMPI_ALLOW_RUN_AS_ROOT: "1",
    OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: "1",
  };
  return ranks > 1 ? run("mpirun", ["-n", String(ranks), PYTHON, ...line], env) : run(PYTHON, line, env);
}

export const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export function isochor(...args: string[]): Timed & { gigabytes: number } {
  const done = run(process.execPath, [
    "--import",
    REPORT_MEMORY,
    inRepository("apps/cli/bin/isochor.js"),
    ...args,
    "--json",
  ]);
  return { ...done, gigabytes: (1024 * Number(done.stderr.trim().split("\n").at(-1))) / 1e9 };
}

export interface Solve {
  readonly result: Result;
  readonly seconds: number;
  readonly gigabytes: number;
}

export function solve(model: Model, ...args: string[]): Solve {
  writeFileSync(join(folder, "model.json"), JSON.stringify(model));
  const { stdout, seconds, gigabytes } = isochor("solve", "model.json", ...args);
  return { result: JSON.parse(stdout), seconds, gigabytes };
}
