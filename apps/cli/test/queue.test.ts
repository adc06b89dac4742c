import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { findProgram } from "./programs.ts";
import { copyOfCommand, folder, inRepository, isochor, start, stored, strips, until } from "./sweeps.ts";

const program = findProgram(
  ["redis-server"],
  "The queue's tests need redis-server. On Debian: apt-get install redis-server.",
);
const { version } = JSON.parse(readFileSync(inRepository("packages/sweep/package.json"), "utf8"));
const PASSWORD = "s3cret/word";

async function listen() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

async function freePort() {
  const server = await listen();
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const addressOf = (port, password = PASSWORD) => `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`;

async function startRedis(given?) {
  const port = given ?? (await freePort());
  const server = start(program, [
    "--bind",
    "127.0.0.1",
    "--port",
    `${port}`,
    "--save",
    "",
    "--requirepass",
    PASSWORD,
  ]);
  await server.says("Ready to accept");
  const ask = (...words) =>
    spawnSync(join(dirname(program), "redis-cli"), ["-h", "127.0.0.1", "-p", `${port}`, ...words], {
      encoding: "utf8",
      env: { REDISCLI_AUTH: PASSWORD },
    })
      .stdout.split("\n")
      .filter(Boolean);
  const jobs = (state) => ask("lrange", `isochor:runs-${version}:${state}`, "0", "-1");
  const kill = () => server.child.kill("SIGKILL") && server.ended;
  return { port, url: addressOf(port), ask, jobs, kill };
}

/** In a folder of its own, so a mesh can only reach it through the queue. */
async function startWorker(url, options = {}) {
  const cwd = join(folder, "elsewhere");
  mkdirSync(cwd, { recursive: true });
  const worker = isochor(["worker", "--queue", url, "--threads", "1", "--lease", "2", "--json"], {
    cwd,
    ...options,
  });
  await worker.says("taking jobs");
  return worker;
}

async function stop(worker) {
  worker.child.kill("SIGTERM");
  const { status, stdout, stderr } = await worker.ended;
  expect([status, stderr.includes("s3cret")], stderr).toEqual([0, false]);
  return JSON.parse(stdout).runs;
}

const sweep = ({ name }, url, out) =>
  isochor(["sweep", name, "--queue", url, "--json", ...(out ? ["--out", out] : [])]);

async function expectRefusal(running, message) {
  const { status, stdout, stderr } = await running.ended;
  expect(status, stderr).toBe(2);
  expect(stderr).toMatch(message);
  expect(stdout + stderr).not.toMatch(/s3cret|\n\s+at /);
}

describe.skipIf(!program).concurrent("with Redis", () => {
  test("a study whose Redis goes away says so", async () => {
    const redis = await startRedis();
    const running = sweep(strips("orphan.json", 2), redis.url);
    await until(() => redis.jobs("wait").length === 2);
    await redis.kill();
    await expectRefusal(running, /failed \(it has stopped answering\)/);
  });

  test("a worker killed in a job loses nothing and duplicates nothing", async () => {
    const redis = await startRedis();
    const study = strips("killed.json", 12);
    const victim = await startWorker(redis.url, { diesAt: 3 });
    const running = sweep(study, redis.url, "killed");
    await victim.ended;
    const held = redis.jobs("active");
    expect(held).toHaveLength(1);

    const heirs = await Promise.all([startWorker(redis.url), startWorker(redis.url)]);
    const { runs } = study.check(await running.ended);
    const [first, second] = await Promise.all(heirs.map(stop));
    expect(first + second).toBe(12 - 2);
    expect(heirs.map(({ stderr }) => stderr).join()).toContain(held[0].slice(0, 12));
    expect(
      stored("killed")
        .map((name) => name.slice(3, -5))
        .sort(),
    ).toEqual(runs.map(({ hash }) => hash).sort());
    expect(redis.ask("keys", `isochor:runs-${version}:${"?".repeat(64)}`)).toEqual([]);
    // What the queue made serves a local study.
    const local = await isochor(["sweep", study.name, "--store", "killed/store", "--json"]).ended;
    expect(study.check(local).counts.reused).toBe(12);
  });

  test("jobs wait for a worker of their version, and are solved once though their study was killed", async () => {
    const redis = await startRedis();
    const bin = copyOfCommand("other version", (code) =>
      code.replaceAll(`version: "${version}"`, 'version: "0.0.1"'),
    );
    const stranger = await startWorker(redis.url, { bin });
    expect(stranger.stderr).toContain("Isochor 0.0.1");
    const study = strips("patient.json", 4);
    const first = sweep(study, redis.url);
    await first.says(`No worker of Isochor ${version}`);
    first.child.kill("SIGKILL");

    const env = { ...process.env, ISOCHOR_QUEUE_PASSWORD: PASSWORD };
    const worker = await startWorker(`redis://127.0.0.1:${redis.port}`, { env });
    await until(() => worker.stderr.match(/converged/g)?.length === 4);
    study.check(await sweep(study, redis.url).ended);
    expect(await Promise.all([worker, stranger].map(stop))).toEqual([4, 0]);
  });

  test("a study and its worker outlast a Redis that restarts empty", async () => {
    const redis = await startRedis();
    const study = strips("restart.json", 8);
    const worker = await startWorker(redis.url);
    worker.child.kill("SIGSTOP");
    const running = sweep(study, redis.url);
    await until(() => redis.jobs("wait").length + redis.jobs("active").length === 8);
    await redis.kill();
    const again = await startRedis(redis.port);
    worker.child.kill("SIGCONT");
    study.check(await running.ended);
    expect(worker.stderr).toMatch(/Lost the queue.*is back/s);
    // A worker can be stopped while Redis is away, too.
    await again.kill();
    await until(() => worker.stderr.match(/Lost the queue/g).length === 2);
    await stop(worker);
  });

  test("a job that a worker refuses is a row, and is made when the study is run again", async () => {
    const redis = await startRedis();
    const study = strips("damaged.json", 1);
    const first = sweep(study, redis.url, "damaged");
    await until(() => redis.jobs("wait").length === 1);
    for (const key of redis.ask("keys", "isochor:file:*")) redis.ask("append", key, " ");
    const worker = await startWorker(redis.url);
    const { status, stdout } = await first.ended;
    expect([status, JSON.parse(stdout).runs]).toMatchObject([
      1,
      [{ status: "crashed", message: expect.stringContaining("damaged") }],
    ]);
    study.check(await sweep(study, redis.url, "damaged").ended);
    expect(await stop(worker)).toBe(1);
  });

  test("a wrong password is said to be that", async () => {
    const { port } = await startRedis();
    await expectRefusal(
      isochor(["worker", "--queue", addressOf(port, "s3cret")]),
      /Check the user and the password/,
    );
  });
});

test.concurrent("a queue that is not there, or says nothing, is an error that hides the password", async () => {
  const silent = await listen();
  const [closed, mute] = [await freePort(), silent.address().port];
  const study = strips("unsent.json", 1);
  await Promise.all([
    expectRefusal(
      sweep(study, addressOf(closed)),
      `cannot use the queue at redis://127.0.0.1:${closed} (connect ECONNREFUSED`,
    ),
    expectRefusal(isochor(["worker", "--queue", addressOf(mute)]), /no answer in 5 s/),
    expectRefusal(sweep(study, `redis://:${PASSWORD}@127.0.0.1:${closed}`), /no Redis address/),
    expectRefusal(isochor(["sweep", study.name, `--queu=${addressOf(closed)}`, "--json"]), /unknown option/),
    expectRefusal(isochor(["sweep", addressOf(closed), "--json"]), /cannot read/),
    expectRefusal(isochor(["worker"]), /required option '--queue/),
  ]).finally(() => silent.close());
});
