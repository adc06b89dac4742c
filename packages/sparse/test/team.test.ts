import { execFileSync } from "node:child_process";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { analyse, createTeam, factor } from "../dist/index.js";
import { startTeam } from "../dist/node/index.js";
import { assembled, backwardError, gridCells, randomFrom } from "./systems.ts";
import { meet, tally } from "./team-tasks.js";

const sharedInts = (length) => new Int32Array(new SharedArrayBuffer(4 * length));

function start(options) {
  const team = startTeam({ size: 2, modules: [new URL("team-tasks.js", import.meta.url)], ...options });
  onTestFinished(() => team.close());
  return team;
}

const runMeeting = (team, fate) => team.share(meet, { arrived: sharedInts(2), fate }).run(2);

function expectWorks(team, rounds = 1) {
  const counts = sharedInts(50);
  const job = team.share(tally, counts);
  for (let round = 0; round < rounds; round++) job.run(counts.length, 3);
  expect([...counts]).toEqual(new Array(counts.length).fill(3 * rounds));
}

function runScript(script) {
  const imports = `
    import { analyse, factor } from "${new URL("../dist/index.js", import.meta.url)}";
    import { startTeam } from "${new URL("../dist/node/index.js", import.meta.url)}";
    import { meet } from "${new URL("team-tasks.js", import.meta.url)}";
    const team = startTeam({ size: 2, modules: ["${new URL("team-tasks.js", import.meta.url)}"] });
    const meetWorker = () => team.share(meet, { arrived: new Int32Array(new SharedArrayBuffer(8)) }).run(2);`;
  const flags = ["--expose-gc", "--input-type=module", "--eval", imports + script];
  return execFileSync(process.execPath, flags, { encoding: "utf8", timeout: 100_000 }).trim();
}

afterEach(() => vi.unstubAllGlobals());

test("every item is done once in every round", () => {
  const team = start();
  runMeeting(team);
  expectWorks(team, 5000);
  expectWorks(start({ size: 4 }), 5000);
});

test.each([
  ["double", 0, 2],
  ["single", 0, 3],
  ["double", 0.01, 4],
])("a team's results equal one thread's bit for bit (%s, skew %d, %i threads)", (precision, skew, size) => {
  const team = start({ size });
  const random = randomFrom(1);
  const matrix = assembled(random, gridCells([10, 9, 9]), { pressures: 1, compliance: 0.01, skew });
  const analysis = analyse(matrix);
  const b = random.vector(matrix.size);
  const bytes = (x) => Buffer.from(x.buffer).toString("base64");
  const alone = bytes(factor(analysis, matrix.values, { precision }).apply(b));
  if (size === 2) runMeeting(team);
  const together = factor(analysis, matrix.values, { precision, team });
  for (let round = 0; round < 5; round++) {
    for (let k = 0; k < 10; k++) expect(bytes(together.apply(b)) === alone).toBe(true);
    together.refactor(matrix.values);
  }
  expect(backwardError(matrix, together.solve(b), b)).toBeLessThan(1e-14);
  team.close();
  expect(bytes(together.apply(b)) === alone).toBe(true);
});

test("a worker that never starts is not waited for", () => {
  expectWorks(createTeam([{ postMessage() {} }]));
});

test("without shared memory a team is the caller alone", () => {
  vi.stubGlobal("SharedArrayBuffer", undefined);
  expect(createTeam([{ postMessage() {} }]).size).toBe(1);
});

test.each([
  ["throw", "the cell is inside out"],
  ["exit", "exited in the middle"],
])("a worker's %s reaches the caller, and the team carries on", (fate, message) => {
  const team = start();
  expect(() => runMeeting(team, fate)).toThrow(message);
  expectWorks(team);
});

test("a silent worker is given up", () => {
  const team = start({ patienceSeconds: 3 });
  expect(() => runMeeting(team, "freeze")).toThrow("silent for 3 s");
  expectWorks(team);
});

test("idle workers neither pin a disposed factor's memory nor keep the process alive", () => {
  const megabytesFreed = runScript(`
    const size = 300_000;
    const columnStart = new Int32Array(size + 1).map((_, j) => j);
    const analysis = analyse({ size, symmetric: true, columnStart, rowIndex: columnStart.slice(0, size) });
    const values = new Float64Array(size).fill(1);
    const factors = [0, 1, 2].map(() => factor(analysis, values, { team }));
    const resident = async () => {
      meetWorker();
      gc();
      await new Promise((resolve) => setTimeout(resolve, 100));
      return process.memoryUsage.rss() / 2 ** 20;
    };
    const before = await resident();
    for (const made of factors) made.dispose();
    console.log(Math.round(before - (await resident())));`);
  // Each factor writes over 100 bytes an unknown.
  expect(Number(megabytesFreed)).toBeGreaterThan(85);
});
