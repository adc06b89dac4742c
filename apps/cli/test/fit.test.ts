import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "isochor fit "));
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (...args) =>
  spawnSync(process.execPath, [join(root, "apps/cli/bin/isochor.js"), ...args], { cwd, encoding: "utf8" });
const json = (...args) => JSON.parse(run(...args, "--json").stdout);
const treloar = ["uniaxial", "planar", "equibiaxial"].flatMap((mode) => [
  `--${mode}`,
  join(root, `docs/examples/treloar-${mode}.csv`),
]);

function write(name, text) {
  writeFileSync(join(cwd, name), text);
  return name;
}

test("the printed material pastes into a model, whose force is near Treloar's 0.85 MPa at a stretch of 3.01", () => {
  const [line] = run("fit", "--model", "ogden", "--terms", "3", ...treloar).stdout.match(/^ {2}- .*/m);
  const model = `mesh: {box: {size: [1, 1, 1], divisions: [1, 1, 1], cell: hex8}}
constraints: [{on: xmin, x: 0}, {on: ymin, y: 0}, {on: zmin, z: 0}, {on: xmax, x: 2.01}]
probes: {force: {reaction: xmax}}
materials:\n${line}`;
  const [force] = json("solve", write("pasted.yaml", model)).probes.force;
  expect(Math.abs(force - 0.85)).toBeLessThan(0.1);
  expect(json("material", "pasted.yaml", "--stretch", "1:3.01").curves[0].points.at(-1).stress).toBeCloseTo(
    force,
    6,
  );
});

test("with no law named, the JSON has the best beside the ranking, and `material` takes it", () => {
  const result = json("fit", ...treloar);
  expect(result.rms).toBeLessThan(0.065);
  expect(result.ranking[0].material).toEqual(result.material);
  expect(result.ranking.map(({ label }) => label)).toContain("gent");
  expect(json("material", write("fit.json", JSON.stringify(result))).material).toEqual(result.material);
});

test("what `material` writes, `fit` reads", () => {
  run("material", "ogden", "mu=0.6", "alpha=2.5", "bulk=40", "--out", "law");
  const files = ["uniaxial", "equibiaxial", "volumetric"].flatMap((mode) => [`--${mode}`, `law/${mode}.csv`]);
  expect(
    json("fit", "--model", "ogden", "--fix", "alpha=[2.5]", "--bounds", "mu=0:,bulk=1:100", ...files),
  ).toMatchObject({
    material: { mu: [expect.closeTo(0.6, 7)], bulk: expect.closeTo(40, 5) },
    volume: "fitted",
  });
});

test.for([
  [["{model: neo-hooke, E: 3, nu: 0.5}"], 1],
  [["custom", "energy=c*(I1 - 3)", "c=2", "bulk=incompressible"], 4],
  [
    [
      write(
        "two.yaml",
        "materials: [{on: a, model: hencky, mu: 1, nu: 0}, {on: b, model: hencky, mu: 7, nu: 0}]",
      ),
      "--on",
      "b",
    ],
    7,
  ],
  [
    [
      write("two.json", '[{"model": "hencky", "mu": 1, "nu": 0}, {"model": "hencky", "mu": 5, "nu": 0}]'),
      "--on",
      "2",
    ],
    5,
  ],
])("`material` takes %j", ([args, modulus]) => {
  expect(json("material", ...args).shearModulus).toBeCloseTo(modulus, 10);
});

test("an option may name one kind of test, and a file's name stays text", () => {
  const name = write("=a&b'.csv", "0,0\n100,3.5\n300,7.875");
  const { material } = json(
    "fit",
    "--energy",
    "c*(I1 - 3)",
    "--uniaxial",
    name,
    "--columns",
    "uniaxial=percent,force",
    "--area",
    "2",
    "--out",
    "out",
  );
  expect(material.parameters.c).toBeCloseTo(0.5, 8);
  expect(readFileSync(join(cwd, "out/fit.html"), "utf8")).toContain("=a&#38;b&#39;.csv");
  expect(readFileSync(join(cwd, "out/fit.csv"), "utf8")).toContain(",'=a&b'.csv,");
});

test("an option may name one file, as for a dumbbell and a button", () => {
  // Neo-Hooke with μ = 1 has a nominal stress of λ − 1/λ².
  const pull = write("pull.csv", "strain,force\n0,0\n1,3.5");
  const button = write("button.csv", "strain,force\n0,0\n0.5,350");
  const options = ["--area", "2", "--area", `${button}=100`, "--compression", button];
  expect(
    json("fit", "--model", "neo-hooke", "--uniaxial", pull, "--uniaxial", button, ...options),
  ).toMatchObject({
    material: { mu: expect.closeTo(1, 10) },
    rms: expect.closeTo(0, 10),
  });
});

test.for([
  [["fit"], /no test to fit/],
  [["fit", "--uniaxial", "absent.csv"], /cannot read absent.csv/],
  [["fit", "--uniaxial", write("bare.csv", "strain,stress\n0,0\n600,3")], /bare.csv, line 3: .*--columns/],
  [["fit", "--terms", "2", ...treloar], /--model/],
  [["fit", "--model", "gent", "--bounds", "jm=5", ...treloar], /no range/],
  [["fit", "--area", "volumetric=3", ...treloar], /none of the tests/],
  [["material", "neo-hook"], /Did you mean "neo-hooke"/],
  [["material", "neo-hooke", "mu=1"], /needs bulk/],
  [["fit", "--area", "4,5", ...treloar], /--area is "4,5"/],
  [
    ["material", write("bad.yaml", "materials:\n- model: gent\n  mu: 1.D0\n  jm: -2\n  nu: 0.5")],
    /bad.yaml:4: materials\[0\].jm: /,
  ],
  [
    [
      "material",
      write(
        "bad.inp",
        readFileSync(join(root, "verification/decks/neo-hooke.inp"), "utf8").replace(
          /(NEO HOOKE.*\n)/i,
          "$1-",
        ),
      ),
    ],
    /bad.inp, line \d+: /,
  ],
  [["material", "two.yaml"], /--on, from: a, b/],
  [["material", "{model: ["], /valid JSON or YAML/],
  [["material", "hencky", "mu=1", "nu=0", "--stretch", "0:2"], /rising range/],
])("%j ends with status 2 and a cure", ([args, message]) => {
  expect(run(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("normal stresses that are equal in shear share a line of the plot", () => {
  const page = (...law) => {
    run("material", ...law, "nu=0.5", "--out", "plots");
    return readFileSync(join(cwd, "plots/material.html"), "utf8");
  };
  expect(page("neo-hooke", "mu=1")).toContain("σyy = σzz");
  expect(page("mooney-rivlin", "c10=1", "c01=1")).not.toContain("σyy = σzz");
});
