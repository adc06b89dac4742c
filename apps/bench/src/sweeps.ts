// Many small runs: on one and two workers, and memory against their number. SWEEP_RUNS sets how many.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { folder, inRepository, isInstalled, isochor, REPORT_MEMORY } from "./programs.ts";
import { median, table } from "./table.ts";

const RUNS = Number(process.env.SWEEP_RUNS ?? 1000);
const ROUNDS = 3;
const TARGET = 1.7;

const model = {
  mesh: { box: { size: [20, 5], divisions: [16, 6], cell: "quad4" } },
  analysis: "axisymmetric",
  materials: [{ model: "mooney-rivlin", c10: 0.4, c01: 0.1, bulk: 2000 }],
  constraints: [
    { on: "ymin", y: 0 },
    { on: "ymax", x: 0, y: -0.5 },
  ],
  probes: { plate: { reaction: "ymax" } },
};

export async function sweeps(): Promise<void> {
  const row = table(
    "Workers",
    "Runs",
    "Seconds",
    `Speed-up of two (target ${TARGET})`,
    "Study, GB",
    "A worker, GB",
  );
  const measure = async (
    kind: string,
    on: (workers: number, runs: number) => Promise<Measure>,
  ): Promise<void> => {
    const contenders: [string, () => Promise<Measure>][] = [
      [`2 ${kind}s`, () => on(2, RUNS)],
      [`1 ${kind}`, () => on(1, RUNS)],
    ];
    if (isInstalled("taskset"))
      contenders.push([`1 ${kind}, on one core`, () => onOneCore(() => on(1, RUNS))]);
    const turns = contenders.map((): Measure[] => []);
    for (let round = 0; round < ROUNDS; round++)
      for (const [k, [, time]] of contenders.entries()) turns[k].push(await time());
    const seconds = turns.map((own) => median(own.map((turn) => turn.seconds)));
    for (const [k, [label]] of contenders.entries()) {
      const [{ gigabytes, worker }] = turns[k];
      row(label, RUNS, seconds[k], k > 0 ? seconds[k] / seconds[0] : "", gigabytes, worker);
    }
    for (const runs of [Math.ceil(RUNS / 4), 2 * RUNS]) {
      const { seconds, gigabytes, worker } = await on(2, runs);
      row(`2 ${kind}s`, runs, seconds, "", gigabytes, worker);
    }
  };
  await measure("thread", async (threads, runs) => study(runs, "--threads", String(threads)));
  if (isInstalled("redis-server")) await measure("queue worker", onQueue);
}

/** A lone worker otherwise borrows a second core, for V8's compiler and its collector. */
async function onOneCore(measure: () => Promise<Measure>): Promise<Measure> {
  const taskset = (...cores: string[]): string =>
    execFileSync("taskset", ["-cp", ...cores, `${process.pid}`], { encoding: "utf8" });
  const all = taskset().split(": ")[1].trim();
  taskset(`${Number.parseInt(all, 10)}`);
  return measure().finally(() => taskset(all));
}

interface Measure {
  readonly seconds: number;
  readonly gigabytes: number;
  readonly worker?: number;
}

function study(count: number, ...args: string[]): Measure {
  const vary = { "materials[0].c10": { from: 0.3, to: 0.5, count } };
  writeFileSync(join(folder, "study.json"), JSON.stringify({ model, vary }));
  rmSync(join(folder, "sweep"), { recursive: true, force: true });
  const done = isochor("sweep", "study.json", "--out", "sweep", ...args);
  const { converged, reused } = JSON.parse(done.stdout).counts;
  if (converged !== count || reused > 0)
    throw new Error(`${converged - reused} runs of ${count} were solved.`);
  return done;
}

/** Each worker is a process with one thread, and is ready before the clock starts. */
async function onQueue(count: number, runs: number): Promise<Measure> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  const queue = ["--queue", `redis://127.0.0.1:${port}`];
  const children: ChildProcess[] = [];
  /** Returns what stops it, and gives its last line. */
  const start = async (command: string, args: string[], ready: string): Promise<() => Promise<string>> => {
    // A pipe would fill up while the study blocks this process.
    const log = join(folder, `${children.length}.log`);
    const file = openSync(log, "w");
    const child = spawn(command, args, { cwd: folder, stdio: ["ignore", file, file] });
    closeSync(file);
    children.push(child);
    while (!readFileSync(log, "utf8").includes(ready)) {
      if (child.exitCode !== null) throw new Error(`${command} failed: ${readFileSync(log, "utf8")}`);
      await sleep(50);
    }
    return async () => {
      child.kill();
      await once(child, "exit");
      return readFileSync(log, "utf8").trim().split("\n").at(-1) as string;
    };
  };
  try {
    await start(
      "redis-server",
      ["--bind", "127.0.0.1", "--port", String(port), "--save", ""],
      "Ready to accept",
    );
    const line = ["--import", REPORT_MEMORY, inRepository("apps/cli/bin/isochor.js"), "worker", ...queue];
    const stops: (() => Promise<string>)[] = [];
    while (stops.length < count)
      stops.push(await start(process.execPath, [...line, "--threads", "1"], "taking jobs"));
    const { seconds, gigabytes } = study(runs, ...queue);
    const kilobytes = await Promise.all(stops.map((stop) => stop()));
    return { seconds, gigabytes, worker: (1024 * Math.max(...kilobytes.map(Number))) / 1e9 };
  } finally {
    for (const child of children) child.kill("SIGKILL");
  }
}
