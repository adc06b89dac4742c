import { expect, test } from "vitest";
import { LIMITS } from "../src/limits.ts";
import { Intake } from "../src/node/intake.ts";
import { hashOf, hashOfJob, VERSION } from "../src/node/job.ts";
import perform from "../src/node/sweep-worker.ts";
import { force, square, write } from "./support.ts";

const bytes = Buffer.from(JSON.stringify(square));
const sound = { version: VERSION, model: { data: hashOf(bytes) }, set: {}, files: [] };
const accept = (job, { name = hashOfJob(job), content = bytes, size = content?.length ?? 0 } = {}) =>
  new Intake({ sizeOf: async () => size, fetch: async () => content }).accept(job, name);

test("a worker solves a sound job", async () => {
  expect((await perform(await accept(sound))).probes.grip[0]).toBeCloseTo(force(1), 7);
});

test.for([
  [/not a run/, "text", { name: "1" }],
  [/not a run/, { ...sound, plugin: "own.js" }],
  [/not a run/, { ...sound, files: [["a.msh", "a.msh"]] }],
  [/another version/, { ...sound, version: "0.0.1" }],
  [/not the hash of its inputs/, { ...sound, set: { steps: 3 } }, { name: hashOfJob(sound) }],
  [/over 100 kB/, { ...sound, set: { title: "a".repeat(LIMITS.job) } }],
  [/over 200 MB/, sound, { size: LIMITS.runFiles + 1 }],
  [/gone/, sound, { content: null }],
  [/damaged/, sound, { content: bytes.subarray(1) }],
])("a worker refuses a job: %s", async ([message, job, options]) => {
  await expect(accept(job, options)).rejects.toThrow(message);
});

test("a job cannot use a file that did not come with it", async () => {
  const file = write(
    "here.inp",
    "*NODE\n1, 0, 0\n2, 1, 0\n3, 1, 1\n4, 0, 1\n*ELEMENT, TYPE=CPE4\n1, 1, 2, 3, 4\n",
  );
  for (const job of [
    { ...sound, set: { mesh: { file } } },
    { ...sound, model: { deck: file } },
  ]) {
    expect(await perform(await accept(job))).toMatchObject({
      status: "invalid",
      message: expect.stringContaining("not among the files given"),
    });
  }
});
