import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { afterAll, afterEach, describe, expect, test } from "vitest";
import { findBrowser } from "./programs.ts";
import { BIN, url } from "./server.ts";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "isochor-app-"));
const command = (...args) =>
  JSON.parse(execFileSync(process.execPath, [BIN, ...args, "--json"], { cwd: folder, stdio: "pipe" }));

const executablePath = findBrowser();
const browser = executablePath && (await chromium.launch({ executablePath }));

describe.skipIf(!browser)("the app", () => {
  let page = null;
  let noise = [];
  afterAll(() => browser.close());
  afterEach(async () => {
    await page.close();
    expect(noise).toEqual([]);
  });

  async function open(link = "", { base = url, ...options } = {}) {
    await page?.close();
    page = await browser.newPage({ viewport: { width: 1400, height: 900 }, ...options });
    page.setDefaultTimeout(90_000);
    noise = [];
    page.on("console", (message) => noise.push(message.text()));
    page.on("pageerror", (error) => noise.push(error.message));
    page.on("dialog", (dialog) => noise.push(dialog.message()));
    page.on(
      "request",
      (request) =>
        request
          .url()
          .replace(/^blob:/, "")
          .startsWith(new URL(base).origin) || noise.push(request.url()),
    );
    await page.goto(base + link);
    await idle();
  }
  const idle = () => page.waitForSelector('[data-busy="false"]', { state: "attached" });
  /** Does something that sets the workers going, and waits for them. */
  async function after(action) {
    // Polling could miss a short spell of work.
    await page.evaluate(() => {
      window.wasBusy = false;
      const look = () => {
        window.wasBusy ||= document.querySelector('[data-busy="true"]') !== null;
      };
      new MutationObserver(look).observe(document, { subtree: true, childList: true, attributes: true });
      look();
    });
    await action();
    await page.waitForFunction(() => window.wasBusy);
    await idle();
  }
  const drop = (files) =>
    page.setInputFiles(
      "input[type=file]",
      Object.entries(files).map(([name, text]) => ({
        name,
        mimeType: "text/plain",
        buffer: Buffer.from(text),
      })),
    );
  async function saved(name) {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name }).first().click(),
    ]);
    const path = join(folder, download.suggestedFilename());
    await download.saveAs(path);
    return { path, text: readFileSync(path, "utf8") };
  }
  const rows = () =>
    page.$$eval("table.runs tbody tr:first-child", (all) =>
      all.map((row) => [...row.cells].slice(0, 7).map((cell) => cell.textContent)),
    );
  /** The same cells, from the command's runs. The browser's sines and powers may differ in the last bit. */
  const rowsOf = (runs) =>
    runs.map((run) => [
      run.formulation,
      run.cell,
      expect.stringMatching(`^${run.verdict}`),
      expect.stringMatching(/%$/),
      run.value.toPrecision(5),
      `${run.dofs}`,
      `${run.iterations}`,
    ]);
  const FEW = "formulations=displacement,q1p0&cells=linear";

  test("opens on a finished comparison, whose numbers are the command's", async () => {
    await open();
    const { runs } = command(
      "compare",
      "cylinder-plane-strain",
      "--formulations",
      "displacement,f-bar,q1p0,q2q1,hu-washizu,hybrid-stress",
    );
    const shown = runs.filter(({ cell }) => /quad[49]/.test(cell));
    expect(await rows()).toEqual(rowsOf(shown));
    expect(await page.locator("canvas").count()).toBe(shown.length);
    const table = (await saved("Save CSV of the table")).text
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(","));
    expect(table.map((row) => row.slice(5, 7).map(Number))).toEqual(
      shown.map(({ value, error }) => [value, error].map((x) => expect.closeTo(x, 8))),
    );
  });

  test("each slider changes them, by keyboard too; the link and the model file give them again", async () => {
    await open(`#${FEW}`);
    for (const [name, key] of [
      ["K/μ", "PageDown"],
      ["Mesh", "ArrowLeft"],
      ["Distortion", "End"],
      ["Load", "PageDown"],
    ]) {
      const before = await rows();
      await after(() => page.getByRole("slider", { name, exact: true }).press(key));
      expect((await rows())[0][4], name).not.toBe(before[0][4]);
    }
    const last = await rows();
    const { probes, dofs, iterations } = command("solve", (await saved("Save Model of q1p0 on quad4")).path);
    expect(last[1].slice(4)).toEqual([probes.bore[0].toPrecision(5), `${dofs}`, `${iterations}`]);
    await page.waitForURL(/load=/);
    await open(new URL(page.url()).hash);
    expect(await rows()).toEqual(last);
  });

  test("a change cancels stale work, and the page answers meanwhile", async () => {
    await open(`#${FEW}`);
    const workers = page.workers();
    await page.evaluate(() => {
      location.hash = "#problem=block-3d&size=1.5&cells=quadratic";
    });
    await page.locator(".verdict.pending").first().waitFor();
    const ended = Promise.any(workers.map((worker) => once(worker, "close")));
    await page.getByLabel("Benchmark").selectOption("cylinder-axisymmetric");
    await ended;
    await idle();
    expect((await rows()).map(([, cell]) => cell)).toEqual(["quad9", "quad9", "quad9"]);
  });

  test("shows the value under the pointer, and at any step", async () => {
    await open(`#problem=dogbone-plane-stress&field=thickness&cells=linear&formulations=plane-stress`);
    const canvas = page.locator("canvas");
    const { width, height } = await canvas.boundingBox();
    // In the neck, which lies along the bottom, the thickness goes as the stretch to the power −1/2.
    const thickness = async () => {
      await canvas.hover({ position: { x: 0.05 * width, y: 0 } });
      for (let y = height - 1; !(await page.locator(".reading").count()); y -= 3)
        await canvas.hover({ position: { x: 0.05 * width, y } });
      return Number(await page.locator(".reading").textContent());
    };
    expect(await thickness()).toBeCloseTo(2.5 / Math.sqrt(5.01), 2);
    await page.getByRole("slider", { name: /Load step/ }).fill("10");
    await expect.poll(thickness, { timeout: 30_000 }).toBeCloseTo(2.5 / Math.sqrt(3.02), 2);
  });

  test("saves figures, a LaTeX table and a VTU file", async () => {
    await open(`#${FEW}`);
    for (const what of ["the bodies", "Load curves", "Newton's method"]) {
      const { text } = await saved(`Save SVG of ${what}`);
      const root = await page.evaluate(
        (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.namespaceURI,
        text,
      );
      expect([root, text]).toEqual(["http://www.w3.org/2000/svg", expect.stringContaining("displacement")]);
      expect((await saved(`Save PNG of ${what}`)).text.slice(1, 4)).toBe("PNG");
    }
    expect((await saved("Save LaTeX")).text).toMatch(/displacement & quad4 & locks & 95\.0\\%/);
    const { path } = await saved("Save VTU of q1p0");
    expect(command("mesh", path)).toMatchObject({ nodes: 169, cells: { quad4: 144 } });
  });

  test("solves an edited formula as the command does, and marks a fault at its key", async () => {
    await open(`#page=model&${FEW}`);
    const type = async (energy) => {
      await page.getByText("energy", { exact: true }).click();
      for (const key of ["End", "Shift+Home"]) await page.keyboard.press(key);
      await after(() => page.keyboard.insertText(`energy: ${energy}`));
    };
    const before = await rows();
    await type("c*(I1 - 3) + e");
    expect(await page.getByRole("alert").textContent()).toMatch(
      /own-law.yaml:9: materials\[0\].energy: .*"e"/s,
    );
    expect(await page.locator(".cm-line:has(.cm-lintRange-error)").textContent()).toContain("energy:");
    expect(await page.getByRole("status").textContent()).toMatch(/faded results are from before/);
    expect([await page.locator("tbody.stale").count(), await page.getByText(/^Reference/).count()]).toEqual([
      2, 0,
    ]);
    await type("2*c*(I1 - 3)");
    expect(await page.getByRole("alert").count()).toBe(0);
    expect(await rows()).not.toEqual(before);
    expect(await rows()).toEqual(
      rowsOf(command("compare", (await saved("Save File")).path, "--formulations", "displacement,q1p0").runs),
    );
  });

  test("takes a deck with its include, a mesh alone, and a model with its mesh; a bad file shows its message", async () => {
    const [deck, mesh] = ["neo-hooke.inp", "slab.mesh"].map((name) =>
      readFileSync(here(`../../../verification/decks/${name}`), "utf8"),
    );
    await open("#page=model&formulations=q1p0");
    await after(() => drop({ "neo-hooke.inp": deck }));
    expect(await page.getByRole("alert").textContent()).toMatch(
      /neo-hooke.inp, line \d+: .*slab.mesh.*not among the files/,
    );
    await after(() => drop({ "slab.mesh": mesh }));
    const { runs } = command(
      "compare",
      here("../../../verification/decks/neo-hooke.inp"),
      "--formulations",
      "q1p0",
    );
    expect(await rows()).toEqual(rowsOf(runs));

    await after(() => drop({ "part.inp": mesh }));
    expect(await page.locator(".cm-content").textContent()).toContain("file: part.inp");
    expect(await rows()).toHaveLength(1);

    await drop({ "broken.msh": "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n5\n1 0 0 0\n" });
    await page
      .getByRole("alert")
      .filter({ hasText: /broken.msh, line/ })
      .waitFor();
  });

  test("loses no edits or files, to undo, an example, a drop or Back", async () => {
    await open("#formulations=");
    const model = "mesh: { file: large.msh }";
    const dropped = (name, text) =>
      page
        .evaluateHandle(
          ([name, text]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([text], name));
            return transfer;
          },
          [name, text],
        )
        .then((dataTransfer) => page.dispatchEvent("main", "drop", { dataTransfer }));
    const shows = (text) => page.locator(".cm-content", { hasText: text }).waitFor();
    // A link cannot hold this mesh.
    const nodes =
      "$Nodes\n3\n1 0 0 0\n2 1 0 0\n3 0 1 0\n$EndNodes\n$Elements\n1\n1 2 0 1 2 3\n$EndElements\n";
    await dropped("large.msh", `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n${nodes}${" ".repeat(6e5)}`);
    await shows("file: large.msh");
    await dropped("mine.yaml", model);
    await shows(model);
    for (const key of ["ControlOrMeta+z", "End", "Space", "#"]) await page.locator(".cm-content").press(key);
    await page.getByLabel("Example").selectOption("pad.yaml");
    await page.getByRole("button", { name: "Checks", exact: true }).click();
    for (let k = 0; k < 2; k++) await page.goBack();
    await shows(`${model} #`);
    await page.goBack();
    await page.goForward();
    await shows(`${model} #`);
    await page.getByText("Beside it: large.msh").waitFor();
    // Faster than an editor can be made.
    await page.evaluate(async () => {
      for (let k = 0; k < 20; k++) {
        history.go(k % 2 ? 1 : -1);
        await new Promise((done) => addEventListener("popstate", done, { once: true }));
      }
    });
    await shows(`${model} #`);
    expect(await page.locator(".cm-content").count()).toBe(1);
  });

  test("keeps names as text", async () => {
    const name = "<img src=x onerror=alert(1)> & 100%";
    const model = readFileSync(here("../../../docs/examples/own-law.yaml"), "utf8")
      .replace(/title: .*/, `title: "${name}"`)
      .replace("plate:", `"${name}":`);
    await open(`#page=model&${FEW}`);
    await after(() => drop({ "<b>names.yaml": model }));
    expect(await page.locator("h2").textContent()).toBe(name);
    expect(await page.locator("main img, aside b").count()).toBe(0);
    expect((await saved("Save SVG of Load curves")).text).toContain("&lt;img");
    expect((await saved("Save LaTeX")).text).toContain(
      "\\textless{}img src=x onerror=alert(1)\\textgreater{} \\& 100\\%",
    );
  });

  test("runs the published checks and the studies as the command does", async () => {
    await open("#page=checks");
    await after(() => page.getByText("kim-bar").click());
    const { checks } = command("verify", "kim-bar");
    expect(await page.locator("details[open] tbody td:nth-child(4)").allTextContents()).toEqual(
      checks.map(({ actual }) => `${Number(actual.toPrecision(7))}`),
    );
    expect(await page.getByRole("status").textContent()).toBe(
      `${checks.length} of ${checks.length} checks pass.`,
    );

    await open(`#page=studies&study=infsup&formulations=q2q1&cells=quadratic`);
    const { levels } = command("infsup", "--formulation", "q2q1", "--cell", "quad9");
    expect(
      (await page.locator("tbody td").allTextContents()).slice(2, 2 + levels.length).map(Number),
    ).toEqual(levels.map(({ beta }) => expect.closeTo(beta, 2)));
  });

  test("fits a dropped CSV as the command does, and asks where it is in doubt", async () => {
    const rowsIn = [1.2, 1.5, 2, 3]
      .map((stretch) => `${stretch};${0.6 * (stretch - stretch ** -2)}`.replaceAll(".", ","))
      .join("\r\n");
    await open("#page=fit&law=neo-hooke");
    await after(() => drop({ "pull.csv": `a;b\r\n${rowsIn}` }));
    expect(await page.getByRole("alert").textContent()).toMatch(/pull.csv, line 1.*--columns/s);
    await after(() => page.getByLabel("--columns").fill("stretch,stress"));
    expect(JSON.parse((await saved("Save JSON")).text)).toMatchObject({
      model: "neo-hooke",
      mu: expect.closeTo(0.6, 7),
    });
  });

  test("works as static files under any path, at a phone's width and in the dark", async () => {
    command("serve", "--out", join(folder, "site", "a b", "c"));
    const plain = createServer(sirv(join(folder, "site"))).listen(0, "127.0.0.1");
    await once(plain, "listening");
    const base = `http://127.0.0.1:${plain.address().port}/a%20b/c/`;
    await open(`#${FEW}&law=yeoh`, { base, viewport: { width: 360, height: 700 }, colorScheme: "dark" });
    expect((await rows()).map(([, , verdict]) => verdict)).toEqual(["locks", "ok"]);
    for (const name of ["Your model", "Studies", "Checks", "Fit", "Benchmarks"]) {
      await page.getByRole("button", { name, exact: true }).press("Enter");
      await page.getByRole("button", { name, exact: true }).and(page.locator("[aria-current]")).waitFor();
      await idle();
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(360);
    }
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
      "rgb(17, 20, 24)",
    );
    plain.close();
  });
});
