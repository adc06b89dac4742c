import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";

const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "isochor cli "));
afterAll(() => rmSync(folder, { recursive: true }));

const node = (args, cwd = folder) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
const isochor = (...args) => node([inRepository("apps/cli/bin/isochor.js"), ...args]);
const read = (path) => readFileSync(join(folder, path), "utf8");

/** A tube whose limit pressure is ln 2. */
function tube(name, pressure, rest) {
  const model = {
    mesh: { box: { origin: [1, 0], size: [1, 1], divisions: [8, 1], cell: "quad4" } },
    analysis: "axisymmetric",
    materials: [{ model: "neo-hooke", mu: 1, bulk: 1e4 }],
    constraints: [{ on: { y: [0, 1] }, y: 0 }],
    loads: [{ on: "xmin", pressure }],
    steps: 4,
    probes: { bore: { displacement: [1, 0] } },
    ...rest,
  };
  writeFileSync(join(folder, name), JSON.stringify(model, undefined, 2));
  return name;
}

test("init writes a model that solves with no warning, and never overwrites one", () => {
  const { model, schema } = JSON.parse(isochor("init", "new part/seal.yaml", "--json").stdout);
  expect(JSON.parse(read(schema)).required).toEqual(["mesh", "materials"]);
  expect(JSON.parse(isochor("solve", model, "--json").stdout)).toMatchObject({
    converged: true,
    warnings: [],
  });
  writeFileSync(join(folder, model), "mine");
  expect(isochor("init", model).status).toBe(2);
  expect(read(model)).toBe("mine");
});

test("a history is shown at its greatest load and at its end, and compared against time", () => {
  const stages = [{}, { name: "off", duration: 3, loads: [{ on: "xmin", pressure: 0 }] }];
  const file = tube("cycle.json", 0.3, { stages });
  expect(isochor("solve", file).stdout).toMatch(
    /greatest load, time 1 \(stage 1\).*\n +bore +0\.\d+ +0\n\n +end, time 4 \(stage off\).*\n +bore +0 +0\n/,
  );
  isochor("compare", file, "--formulations", "q1p0", "--out", "cycle");
  expect(read("cycle/curves.csv")).toMatch(
    /^problem,formulation,cell,load factor,value,time\s[\s\S]*,2,[^,]+,4\s*$/,
  );
});

describe("solve", () => {
  test("prints one JSON document, and writes no files unasked", () => {
    const file = tube("tube.json", 0.3);
    const before = readdirSync(folder);
    const { status, stdout } = isochor("solve", file, "--json", "--probe", "2,0.5");
    const { converged, dofs, formulation, probes, warnings } = JSON.parse(stdout);
    expect({ status, converged, dofs, formulation, warnings }).toEqual({
      status: 0,
      converged: true,
      dofs: 2 * 18 + 8,
      formulation: "q1p0",
      warnings: [],
    });
    // The wall keeps its area.
    expect((2 + probes.probe[0]) ** 2 - (1 + probes.bore[0]) ** 2).toBeCloseTo(3, 3);
    expect(readdirSync(folder)).toEqual(before);
  });

  test("says which formulation it used, and that it raised the order", () => {
    const { stdout, stderr } = isochor("solve", tube("tube.json", 0.3), "--formulation", "q2q1");
    expect(stdout).toMatch(/^q2q1 on quad9 cells.*\nConverged: 4 steps[\s\S]*bore +0\.\d+ +0\n/);
    expect(stderr).toContain("warning: q2q1 needs quadratic cells");
  });

  test("past the limit exits with 1, says where, and keeps the converged steps", () => {
    const { status, stdout, stderr } = isochor("solve", tube("burst.json", 1), "--out", "burst", "--json");
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /error: The solve stopped at 69\.\d+% of the load: the body has lost nearly all its stiffness/,
    );
    expect(JSON.parse(stdout).converged).toBe(false);
    expect(stdout).not.toContain("null");
    const series = ["burst-0001.vtu", "burst-0002.vtu", "burst-0003.vtu"];
    expect(readdirSync(join(folder, "burst")).sort()).toEqual([...series, "burst-probes.csv", "burst.pvd"]);
    expect(read("burst/burst.pvd").match(/burst-\d+\.vtu/g)).toEqual(series);
    expect(read("burst/burst-probes.csv")).toMatch(/^load factor,bore x,bore y\r?\n0\.25,/);
    expect(read("burst/burst-0003.vtu")).toMatch(/Name="displacement"[\s\S]*Name="pressure"/);
  });

  test("leaves its converged steps whole when it is killed", async () => {
    const args = ["solve", tube("long.json", 0.5, { steps: 50_000 }), "--out", "long"];
    const child = spawn(process.execPath, [inRepository("apps/cli/bin/isochor.js"), ...args], {
      cwd: folder,
    });
    let log = "";
    child.stderr.on("data", (text) => {
      log += text;
      if (log.split("\n").length > 20) child.kill("SIGKILL");
    });
    expect((await once(child, "exit"))[1]).toBe("SIGKILL");
    const files = read("long/long.pvd").match(/long-\d+\.vtu/g);
    expect(files.length).toBeGreaterThan(10);
    for (const file of files) expect(read(`long/${file}`)).toMatch(/<\/VTKFile>\s*$/);
    expect(read("long/long-probes.csv").trim().split("\n").length).toBeGreaterThan(files.length);
  });

  test("solves a deck, and says which formulation stands for its elements", () => {
    const { status, stdout, stderr } = isochor(
      "solve",
      inRepository("verification/decks/steps.inp"),
      "--json",
    );
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ converged: true, formulation: "hu-washizu", time: 4 });
    expect(stderr).toContain("The nearest formulation to C3D8 is hu-washizu.");
  });

  test("answers FLagSHyP's input in its layout, and never writes over the input", () => {
    const nodes = "3\n1 3 0 0\n2 3 1 0\n3 3 0 1";
    const input = `Sheet\ntria3\n${nodes}\n1\n1 1 1 2 3\n1\n1 6\n1 100 0.1\n0 1 0 0 0\n2 1 0.5\n2 2 1 25 1e-6 0 0`;
    writeFileSync(join(folder, "sheet.out"), input);
    expect(isochor("solve", "sheet.out", "--out", ".").status).toBe(0);
    expect(read("sheet.out")).toBe(input);
    // At stretch 2, σxx = μ (4 − 1/4) and the thickness is halved.
    expect(read("sheet.out.out")).toMatch(
      /increment: +1,[\s\S]*increment: +2,[\s\S]* 375\.00 .* 0\.50000E-01\n$/,
    );
  });

  test("keeps control characters in names from the terminal", () => {
    const file = tube("escape.json", 0.1, { probes: { "a\u001b[2Jb": { displacement: [1, 0] } } });
    expect(isochor("solve", file).stdout).toContain("a\ufffd[2Jb");
  });
});

describe("compare", () => {
  test("runs a benchmark", () => {
    const { status, stdout } = isochor(
      "compare",
      "cylinder-axisymmetric",
      "--formulations",
      "displacement,q1p0,hybrid-stress",
      "--json",
    );
    const { runs, skipped } = JSON.parse(stdout);
    expect(status).toBe(0);
    expect(runs[0]).toMatchObject({
      problem: "cylinder-axisymmetric",
      formulation: "displacement",
      cell: "quad4",
      dofs: 130,
      converged: true,
      probes: { bore: [expect.any(Number), 0] },
      error: expect.closeTo(1 - runs[0].probes.bore[0] / 7.181871, 6),
      verdict: "locks",
      seconds: expect.any(Number),
    });
    expect(skipped).toEqual([
      {
        problem: "cylinder-axisymmetric",
        formulation: "hybrid-stress",
        reason: expect.stringContaining("axisymmetry"),
      },
    ]);
  });

  test("runs a user's model, and writes its report", () => {
    const { status, stdout } = isochor("compare", tube("my tube.json", 0.3), "--out", "compared");
    expect(status).toBe(0);
    expect(stdout).toMatch(/displacement +quad4 .* locks/);
    expect(stdout).toMatch(/q1p0 +quad4 .* ok/);
    expect(read("compared/report.html")).toContain("<h2>my tube</h2>");
    expect(read("compared/comparison.csv")).toMatch(/\nmy tube,displacement,,quad4,/);
  });

  test("exits with 1 when nothing converges", () => {
    expect(isochor("compare", tube("burst.json", 1), "--formulations", "q1p0").status).toBe(1);
  });
});

test("mesh says what a file holds", () => {
  const { status, stdout } = isochor(
    "mesh",
    inRepository("verification/cases/meshes/bearing-quad4.msh"),
    "--json",
  );
  const { nodes, cells, sets } = JSON.parse(stdout);
  expect({ status, nodes, cells, sets: sets.sort() }).toEqual({
    status: 0,
    nodes: 143,
    cells: { quad4: 120 },
    sets: ["base", "rubber", "steel shim", "top"],
  });
});

test.for([
  [[], /Usage: isochor/],
  [["solv"], /Did you mean solve/],
  [["solve"], /missing required argument 'file'/],
  [["solve", "absent.json"], /cannot read absent.json: there is no such file/],
  [["solve", tube("typo.json", 1, { stepz: 1 })], /typo.json:\d+: stepz: unknown key. Did you mean "steps"/],
  [["solve", tube("good.json", 0.1), "--probe", "1,x"], /Give two or three numbers/],
  [["solve", "good.json", "--probe", "9,9"], /outside the body/],
  [["solve", "good.json", "--formulation", "q1p"], /Did you mean "q1p0"/],
  [["solve", "good.json", "--out", "good.json"], /--out: cannot write to "good.json"/],
  [["compare", "cylindre"], /Did you mean "cylinder"/],
  [["compare", "block", "--formulations", "srii"], /Did you mean "sri"/],
  [["compare", "good.json", "--formulations", "hybrid-stress"], /none of them fits/],
  [["mesh", "good.json"], /good.json/],
])("%j exits with 2 and no stack trace", ([args, message]) => {
  const { status, stdout, stderr } = isochor(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n +at /);
});

test("--help exits with 0", () => {
  expect(isochor("compare", "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--formulations"),
  });
});

describe("the diagnostic commands", () => {
  test("infsup prints its levels", () => {
    const { status, stdout } = isochor("infsup", "--formulation", "q1p0", "--json");
    const { levels, stable } = JSON.parse(stdout);
    expect([status, stable]).toEqual([0, false]);
    expect(levels[0]).toMatchObject({ h: 0.5, beta: expect.closeTo(Math.sqrt(3 / 8), 5), spuriousModes: 1 });
    expect(isochor("infsup", "--formulation", "mini").stdout).toMatch(/^Stable/m);
  });

  test("spectrum names the stretch at which eas goes soft", () => {
    expect(isochor("spectrum", "--formulation", "eas").stdout).toContain("goes soft at a stretch of 0.697");
  });

  test("study writes a plot and a table for each", () => {
    const { status, stdout } = isochor(
      "study",
      "distortion",
      "spectrum",
      "--formulations",
      "eas,q2q1",
      "--out",
      "why",
    );
    expect(status).toBe(0);
    expect(stdout).toContain("Error against distortion");
    const report = read("why/report.html");
    expect(report.match(/<table/g)).toHaveLength(2);
    expect(report).toContain('aria-label="Error against distortion, on quad9"');
    expect(report).not.toMatch(/NaN|undefined/);
    expect(read("why/studies.csv").trim().split("\n")).toHaveLength(1 + 2 * 6);
  });

  test("verify prints the keys that scripts rely on", () => {
    const { status, stdout } = isochor("verify", "simo", "--json");
    expect(status).toBe(0);
    const [number, text] = [expect.any(Number), expect.any(String)];
    expect(JSON.parse(stdout).checks[0]).toMatchObject({
      name: text,
      source: text,
      expected: number,
      actual: number,
      tolerance: number,
      passed: true,
    });
  });

  test.for([
    [["infsup"], /--formulation/],
    [["infsup", "--formulation", "q1po"], /Did you mean "q1p0"/],
    [
      ["infsup", "--formulation", "q1p0", "--cell", "tet4"],
      /--cell: "tet4" cannot be diagnosed with q1p0. Use one of quad4, hex8/,
    ],
    [["spectrum", "--formulation", "plane-stress"], /has no volume constraint/],
    [["study", "bulc"], /Did you mean "bulk"/],
    [["study", "--formulations", "plane-stress"], /has no volume constraint/],
    [["verify", "nobody"], /"nobody" is no check/],
  ])("%j is bad usage", ([args, message]) => {
    const { status, stderr } = isochor(...args);
    expect(status).toBe(2);
    expect(stderr).toMatch(message);
  });
});
