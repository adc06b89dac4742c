import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { publint } from "publint";
import { build, createServer, preview } from "vite";
import { afterAll, describe, expect, test } from "vitest";
import { findBrowser } from "../../apps/cli/test/programs.ts";
import { env, install, run } from "../src/npm.js";
import { pack } from "../src/pack.js";
import { closureOf, packages, root } from "../src/packages.js";

const folders = [mkdtempSync(join(tmpdir(), "isochor-tarballs-"))];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true });
});
const tarballs = pack(folders[0]);

function withOnly(names) {
  folders.push(install(...names.map((name) => tarballs.get(name))));
  return folders.at(-1);
}

const everything = withOnly([...tarballs.keys()]);
const read = (...path) => readFileSync(join(...path), "utf8");
const blocksOf = (markdown, language) =>
  [...markdown.matchAll(new RegExp(`\`\`\`${language}\\r?\\n(.*?)\`\`\``, "gs"))].map(([, code]) => code);

/** It must print, line by line, the comments that follow its calls of console.log, and nothing else. */
function expectAsCommented(folder, program, file = "example.js") {
  const promised = [...program.matchAll(/console\.log\(.*\/\/ (.*)/g)].map(([, line]) => `${line}\n`);
  expect(promised).not.toEqual([]);
  writeFileSync(join(folder, "example.js"), program);
  const { stdout, stderr } = spawnSync(process.execPath, [file], {
    cwd: folder,
    env: { ...env, NO_COLOR: "1" },
    encoding: "utf8",
  });
  expect({ stdout, stderr }).toEqual({ stdout: promised.join(""), stderr: "" });
}

describe.for(packages)("$name", ({ name, folder, exports }) => {
  const installed = join(everything, "node_modules", name);

  test("is clean for publint, and has nothing stray", async () => {
    const { messages } = await publint({ pkgDir: installed, pack: false, strict: true });
    expect(messages).toEqual([]);
    const files = readdirSync(installed, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) =>
        join(entry.parentPath, entry.name)
          .slice(installed.length + 1)
          .replaceAll("\\", "/"),
      )
      .filter((file) => !file.startsWith("node_modules/"));
    const hasSource = (file) =>
      existsSync(join(folder, file.replace(/^dist(.*?)(\.js|\.d\.ts)$/, "src$1.ts"))) &&
      file.startsWith("dist/");
    const isBuilt = (file) =>
      exports
        ? hasSource(file) || file.startsWith("dist/binaries.")
        : /^(bin|dist)\/.*\.(js|css|html|md)$/.test(file);
    expect(files.filter((file) => !isBuilt(file) && file !== "CHANGELOG.md").sort()).toEqual([
      "LICENSE",
      "README.md",
      "package.json",
    ]);
  });

  if (exports)
    test("has an example that prints what it says", () =>
      expectAsCommented(everything, blocksOf(read(installed, "README.md"), "js")[0]));
});

test("the README's program prints what it says", () =>
  expectAsCommented(everything, blocksOf(read(root, "README.md"), "js")[0]));

test("one formulation solves with only what it needs, from JavaScript and from TypeScript", () => {
  const folder = withOnly(closureOf("@isochor/mixed-up"));
  expect(readdirSync(join(folder, "node_modules/@isochor"))).toEqual([
    "formula",
    "kernel",
    "materials",
    "mesh",
    "mixed-up",
    "sparse",
    "tensor",
    "terms",
  ]);
  const [program] = blocksOf(read(root, "packages/kernel/README.md"), "js");
  expectAsCommented(folder, program);

  writeFileSync(
    join(folder, "typed.ts"),
    `${program}\n// @ts-expect-error\nmaterial satisfies (spec: { model: "neo-hook" }) => unknown;\n`,
  );
  run(folder, `"${join(root, "node_modules/.bin/tsc")}" --strict --module nodenext --target es2023 typed.ts`);
  expectAsCommented(folder, program, "typed.js");
});

test("every entry point's types hold without the checkout", () => {
  const paths = packages.flatMap(({ name, exports = {} }) =>
    Object.keys(exports).map((path) => name + path.slice(1)),
  );
  const imports = paths
    .filter((path) => !path.includes("*"))
    .map((path, k) => `export * as p${k} from "${path}";`);
  writeFileSync(join(everything, "all.ts"), imports.join("\n"));
  expect(
    run(
      everything,
      `"${join(root, "node_modules/.bin/tsc")}" --strict --module nodenext --target es2023 --noEmit all.ts`,
    ),
  ).toBe("");
});

/** Large enough for threads to share it. Its force is 2 − 1/8. */
const SQUARE = JSON.stringify({
  mesh: { box: { size: [1, 1], divisions: [52, 52], cell: "quad4" } },
  analysis: "plane-strain",
  materials: [{ model: "neo-hooke", mu: 1, bulk: "incompressible" }],
  constraints: [
    { on: "xmin", x: 0 },
    { on: "ymin", y: 0 },
    { on: "xmax", x: 1 },
  ],
  steps: 4,
  probes: { force: { reaction: "xmax" } },
});

test("worker threads load, for one solve and for a comparison", () => {
  expectAsCommented(
    everything,
    `import { benchmarks } from "@isochor/verification";
    import { compare, solve } from "isochor";
    let workers = 0;
    process.on("worker", () => workers++);
    const { runs } = await compare(benchmarks()[0], { formulations: ["q1p0", "q2q1"], threads: 2 });
    console.log(runs[0].verdict, workers); // ok 2
    const { probes } = await solve(${SQUARE}, { threads: 2, onStep: () => new Promise((done) => setTimeout(done, 200)) });
    console.log(probes.force[0].toFixed(6), workers); // 1.875000 3`,
  );
});

const executablePath = findBrowser();

test.skipIf(!executablePath)(
  "under Vite it solves on the page and in a worker, built or served",
  async () => {
    const solving = `import { solve } from "isochor"; const force = async () => (await solve(${SQUARE.replaceAll("52", "4")})).probes.force[0].toFixed(6);`;
    writeFileSync(join(everything, "index.html"), '<script type="module" src="./page.js"></script>');
    writeFileSync(join(everything, "worker.js"), `${solving} force().then(postMessage);`);
    writeFileSync(
      join(everything, "page.js"),
      `${solving} new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = async ({ data }) => { document.title = data + " " + await force(); };`,
    );
    const local = { host: "127.0.0.1", port: 0 };
    const config = { root: everything, configFile: false, logLevel: "error", server: local, preview: local };
    await build(config);
    const browser = await chromium.launch({ executablePath });
    for (const server of [await preview(config), await (await createServer(config)).listen()]) {
      const page = await browser.newPage();
      const failure = once(page, "pageerror").then(([error]) => Promise.reject(error));
      await page.goto(server.resolvedUrls.local[0]);
      await Promise.race([
        failure,
        page.waitForFunction(() => document.title, undefined, { timeout: 120_000 }),
      ]);
      expect(await page.title()).toBe("1.875000 1.875000");
      await page.close();
      await server.close();
    }
    await browser.close();
  },
);

const command = withOnly(["@isochor/cli"]);

test("the first tutorial goes as it says", () => {
  const tutorial = read(root, "docs/tutorial.md");
  writeFileSync(join(command, "pull.csv"), blocksOf(tutorial, "csv")[0]);
  writeFileSync(join(command, "pad.yaml"), blocksOf(tutorial, "yaml")[0]);
  const [fitted, solved, compared] = blocksOf(tutorial, "sh").map((line) =>
    run(command, `npx --no ${line.trim()}`),
  );
  expect(Number(fitted.match(/mu: ([\d.]+)/)[1])).toBeCloseTo(0.8, 3);
  expect(solved).toMatch(/q1p0.*plate/s);
  expect(compared).toMatch(/displacement +quad4 .* locks/);
  expect(["run/pad.pvd", "run/pad-probes.csv"].filter((file) => !existsSync(join(command, file)))).toEqual(
    [],
  );
});

test("the command's tarball alone gives compare, and the app", () => {
  const { runs } = JSON.parse(
    run(
      command,
      "npx --no isochor compare cylinder-plane-strain --formulations displacement,q1p0 --threads 2 --out results --json",
    ),
  );
  expect(runs.slice(0, 2).map(({ verdict }) => verdict)).toEqual(["locks", "ok"]);
  run(command, "npx --no isochor serve --out site");
  expect(
    ["results/report.html", "site/index.html"].filter((file) => !existsSync(join(command, file))),
  ).toEqual([]);
});

test("the tutorial's formulation, in under 100 lines, passes the contract and takes part in compare", () => {
  const tutorial = read(root, "docs/new-formulation.md");
  for (const code of blocksOf(tutorial, "js")) {
    expect(code.split("\n").length).toBeLessThan(100);
    writeFileSync(join(everything, code.match(/^\/\/ (\S+\.js)/)[1]), code);
  }
  // The first block installs, which has been done.
  const [checked, compared, ...others] = blocksOf(tutorial, "sh")
    .slice(1)
    .map((line) => run(everything, line.trim()));
  expect(checked).toMatch(/pass \d{3}\n.*fail 0/);
  expect(compared).toMatch(/displacement +quad4 .* locks/);
  expect(compared).toMatch(/projected +quad4 .* ok/);
  expect(others.join()).toContain("Stable");
});
