import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Model, Step } from "isochor";
import { block, planeBlock, stretchedCavity } from "./models.ts";
import { folder, isInstalled, isochor, python, run, solve, THREADS } from "./programs.ts";
import { median, table } from "./table.ts";

const PROBLEMS = [
  { pair: "q1p0", cells: 16, rounds: 5 },
  { pair: "q2q1", cells: 8, rounds: 5 },
  { pair: "q1p0", cells: 32, rounds: 1 },
];
/** Both converge to 1e-8, so a larger difference means that they solve different problems. */
const AGREEMENT = 1e-7;

function fenicsx(pair: string, cells: number): { seconds: number; uz: number } {
  const { stdout, seconds } = python("block_fenicsx.py", [String(cells), pair, "tuned"], THREADS);
  return { seconds, uz: JSON.parse(stdout).uz };
}

/** The two programs take turns, so that a slow spell of the machine falls on both. */
export function peers(): void {
  const withPeer = isInstalled("python3-dolfinx");
  const row = table("Problem", "Centre z", "Isochor, s", "FEniCSx tuned, s", "Ratio", "Isochor, GB");
  for (const { pair, cells, rounds } of PROBLEMS) {
    // The first run compiles the peer's forms.
    if (withPeer) fenicsx(pair, 2);
    const turns = Array.from({ length: rounds }, () => ({
      ours: solve(block(pair, cells)),
      theirs: withPeer ? fenicsx(pair, cells) : undefined,
    }));
    const [{ ours, theirs }] = turns;
    const centre = ours.result.probes.centre[2];
    if (theirs && !(Math.abs(centre - theirs.uz) < AGREEMENT))
      throw new Error(`We give ${centre}, and FEniCSx ${theirs.uz}.`);
    const own = median(turns.map((turn) => turn.ours.seconds));
    const peer = theirs && median(turns.map((turn) => turn.theirs?.seconds ?? Number.NaN));
    row(`${pair}, ${cells}³`, centre.toFixed(8), own, peer, peer && own / peer, ours.gigabytes);
  }
  console.log();
  if (isInstalled("calculix-ccx")) calculix(16);
}

function calculix(cells: number): void {
  writeFileSync(join(folder, "block.inp"), python("block_calculix.py", [String(cells)]).stdout);
  const { seconds } = run("ccx", ["block"], { OMP_NUM_THREADS: String(THREADS) });
  const centre = Number(readFileSync(join(folder, "block.dat"), "utf8").trim().split(/\s+/).at(-1));
  console.log(`CalculiX, C3D8R, ${cells}³: ${seconds.toFixed(1)} s, centre z ${centre.toFixed(4)}`);
}

function effort(models: readonly [name: string, model: Model][]): void {
  const row = table(
    "Model",
    "Unknowns",
    "Seconds",
    "On one thread",
    "GB",
    "Newton",
    "Factorisations",
    "GMRES",
  );
  for (const [name, model] of models) {
    const { result, seconds, gigabytes } = solve(model);
    const total = (count: (step: Step) => number): number =>
      result.steps.reduce((sum, step) => sum + count(step), 0);
    const alone = solve(model, "--threads", "1").seconds;
    row(
      name,
      result.dofs,
      seconds,
      alone,
      gigabytes,
      result.iterations,
      total((step) => step.factorisations),
      total((step) => step.linearIterations),
    );
  }
}

export function growth(): void {
  effort([8, 12, 16, 24, 32].map((cells) => [`q1p0, ${cells}³`, block("q1p0", cells)]));
}

export function meshes(): void {
  effort([
    ...(isInstalled("gmsh") ? [["p2p1, Gmsh tet10", stretchedCavity()] as [string, Model]] : []),
    ["q1p0, 500² in plane strain", planeBlock(500)],
    ["hu-washizu, 16³", { ...block("q1p0", 16), formulation: "hu-washizu" }],
    ["sri, 16³", block("sri", 16)],
  ]);
}

export function small(): void {
  const row = table("Command", "Seconds");
  const often = (time: () => { seconds: number }): number =>
    median(Array.from({ length: 9 }, () => time().seconds));
  row(
    "node, doing nothing",
    often(() => run(process.execPath, ["-e", "0"])),
  );
  row(
    "solve block-sri.json",
    often(() => solve(block("sri", 4))),
  );
  row("compare", isochor("compare").seconds);
  row("compare --threads 1", isochor("compare", "--threads", "1").seconds);
}
