import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { box } from "@isochor/mesh";
import { afterAll, describe, expect, test } from "vitest";
import { compare, ModelError, solve } from "../src/index.ts";

const square = { size: [1, 1], divisions: [2, 2], cell: "quad4" };
const rubber = { model: "neo-hooke", mu: 1, bulk: 100 };
const base = { on: "ymin", x: 0, y: 0 };
const good = {
  mesh: { box: square },
  analysis: "plane-strain",
  materials: [rubber],
  constraints: [base],
  loads: [{ on: "ymax", traction: [0, 0.1] }],
  steps: 1,
};
const tangled = box(square);
tangled.coordinates[8] = 1.6;
const hinged = {
  dimension: 2,
  coordinates: Float64Array.of(0, 0, 1, 0, 1, 1, 0, 1, 2, 1, 2, 2, 1, 2),
  cells: [
    { type: "quad4", nodes: [0, 1, 2, 3] },
    { type: "quad4", nodes: [2, 4, 5, 6] },
  ],
  sets: new Map(),
};
const incompressible = [{ ...rubber, bulk: "incompressible" }];

test.for([
  [{ step: 3 }, /^step: unknown key. Did you mean "steps"\?/],
  [{ steps: 2.5 }, /^steps: 2.5 will not do. Give a whole number from 1 to 100000/],
  [{ steps: 1e9 }, /^steps: 1000000000 will not do/],
  [{ thickness: 0 }, /^thickness: 0 will not do. Give a number above 0/],
  [{ thickness: 2, analysis: "axisymmetric" }, /^thickness: 2 has no meaning/],
  [{ analysis: "plane strain" }, /^analysis: "plane strain" is unknown. Did you mean "plane-strain"\?/],
  [{ analysis: undefined }, /^analysis: missing for a 2D mesh. Give "plane-strain"/],
  [{ analysis: "3d" }, /^analysis: "3d" does not fit a 2D mesh/],
  [{ mesh: undefined }, /^mesh: missing. Give a mesh/],
  [{ mesh: "part.msh" }, /^mesh: "part.msh" will not do. Give a mesh, such as \{file/],
  [{ mesh: {} }, /^mesh: give one of file, box, ring, dogbone, sphere, cylinder, torus or quadrilateral/],
  [{ mesh: { file: "absent.msh" } }, /^mesh.file: cannot read absent.msh: there is no such file/],
  [
    { mesh: { box: { ...square, cell: "quad" } } },
    /^mesh.box.cell: "quad" is unknown. Did you mean "quad4"\?/,
  ],
  [{ mesh: { box: { ...square, divisions: [1e6, 1e6] } } }, /^mesh: .*the limit is 5,000,000/],
  [{ mesh: { box: square, refine: 12 } }, /^mesh.refine: 12 will not do/],
  [{ mesh: tangled }, /^mesh: Cell [24] .*tangled/],
  [
    { mesh: { box: { ...square, origin: [-0.5, 0] } }, analysis: "axisymmetric" },
    /^mesh: the node at \(-0.5, 0\) has a negative radius/,
  ],
  [{ materials: [] }, /^materials: \[\] will not do. Give a list of one or more materials/],
  [
    { materials: [{ model: "neo-hooke", bulk: 1 }] },
    /^materials\[0\].mu: neo-hooke needs mu, the shear modulus/,
  ],
  [
    { materials: [{ ...rubber, model: "neohooke" }] },
    /^materials\[0\].model: .*"neohooke".*Did you mean "neo-hooke"\?/,
  ],
  [{ materials: [{ ...rubber, mu: -1 }] }, /^materials\[0\].mu: .*-1/],
  [{ materials: [rubber, rubber] }, /^materials\[1\]: no cells are left/],
  [
    { materials: [{ ...rubber, on: { x: [0, 0.5] } }] },
    /^materials: 2 of the cells, such as cell 2, have no material/,
  ],
  [
    { materials: [0.5, 1].map((to) => ({ ...rubber, on: { x: [0, to] } })) },
    /^materials\[1\].on: .* holds cell 1, which materials\[0\] has/,
  ],
  [{ materials: [{ ...rubber, on: "xmin" }] }, /^materials\[0\].on: the set "xmin" has no cells/],
  [
    { constraints: [{ ...base, on: "ymn" }] },
    /^constraints\[0\].on: the mesh has no set "ymn". Did you mean "ymin"\?/,
  ],
  [{ constraints: [{ ...base, on: "constructor" }] }, /has no set "constructor"/],
  [
    { constraints: [{ ...base, on: { y: 7 } }] },
    /^constraints\[0\].on: no nodes lie inside \{"y":7\}.*y from 0 to 1/,
  ],
  [
    { constraints: [{ ...base, on: { y: [0] } }] },
    /^constraints\[0\].on.y: \[0\] will not do. Give a number or a pair/,
  ],
  [{ constraints: [{ ...base, on: { r: 0 } }] }, /^constraints\[0\].on.r: unknown key/],
  [{ constraints: [{ on: "ymin" }] }, /^constraints\[0\]: this holds nothing/],
  [{ constraints: [{ ...base, x: "0" }] }, /^constraints\[0\].x: "0" will not do. Give a number/],
  [{ constraints: [{ ...base, x: NaN }] }, /^constraints\[0\].x: NaN will not do/],
  [{ constraints: [{ ...base, z: 1 }] }, /^constraints\[0\].z: a 2D mesh has no displacement in z/],
  [
    { constraints: [base, { on: "xmax", x: 1 }] },
    /^constraints\[1\].x: 1 contradicts constraints\[0\].x = 0 at the node \[1,0\]/,
  ],
  [
    { constraints: [{ on: "ymin", y: 0 }] },
    /^constraints: the body is free to move along x. Add a constraint/,
  ],
  [
    {
      materials: incompressible,
      constraints: ["xmin", "xmax", "ymin", "ymax"].map((on) => ({ on, [on[0]]: 0 })),
    },
    /^constraints: the pressure is undetermined.*finite bulk modulus/,
  ],
  [
    { mesh: hinged, constraints: [{ on: { x: 0 }, x: 0, y: 0 }], loads: [] },
    /^constraints: the part with cell 2 .* is free to turn.*such as \(1, 1\)/,
  ],
  [
    { analysis: "axisymmetric", constraints: [{ ...base, x: 0.1 }] },
    /^constraints: x = 0.1 would move the node at \(0, 0\) off the axis/,
  ],
  [
    { loads: [{ on: "ymax" }] },
    /^loads\[0\]: give one of traction, pressure, linePressure, moment, force, bodyForce or centrifugal/,
  ],
  [{ loads: [{ on: "ymax", presure: 1 }] }, /^loads\[0\].presure: unknown key. Did you mean "pressure"\?/],
  [
    { loads: [{ on: "ymax", pressure: 1, traction: [0, 1] }] },
    /^loads\[0\]: traction and pressure cannot share/,
  ],
  [{ loads: [{ pressure: 1 }] }, /^loads\[0\].on: missing/],
  [
    { loads: [{ on: "ymax", traction: [0, 1, 2] }] },
    /^loads\[0\].traction: \[0,1,2\] does not fit a 2D mesh/,
  ],
  [{ loads: [{ on: { y: 0.5 }, pressure: 1 }] }, /^loads\[0\].on: .* has facets inside the body/],
  [{ loads: [{ on: { x: [0, 0.2], y: 1 }, pressure: 1 }] }, /^loads\[0\].on: no facets lie wholly inside/],
  [
    { probes: { "far tip": { displacement: [3, 1] } } },
    /^probes\["far tip"\].displacement: \[3,1\] lies 2.00 outside the body/,
  ],
  [
    { probes: { t: { thickness: [0, 0] } } },
    /^probes.t.thickness: the thickness changes only in plane stress/,
  ],
  [{ formulation: "q1po" }, /^formulation: "q1po" is unknown. Did you mean "q1p0"\?/],
  [{ formulation: "p2p1" }, /^formulation: p2p1 needs tri6 or tet10 cells. Use q1p0 or q2q1/],
  [{ formulation: "plane-stress" }, /^formulation: plane-stress does plane stress only/],
  [
    { formulation: "sri", materials: incompressible },
    /^formulation: sri needs a finite bulk modulus as its penalty. Use q1p0/,
  ],
  [
    { formulation: { name: "hybrid-stress", variant: "four" } },
    /^formulation.variant: "four" is unknown. Did you mean "four-field"\?/,
  ],
  [{ formulation: { name: "sri", gamma: 1 } }, /^formulation.gamma: unknown key/],
])("%o is refused with its place, value and cure", async ([change, message]) => {
  const error = await solve({ ...good, ...change }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ModelError);
  expect(error.message).toMatch(message);
});

test("a confined body is fine once it has a bulk modulus", async () => {
  const constraints = [
    { on: "xmin", x: 0 },
    { on: "xmax", x: 0 },
    { on: "ymin", y: 0 },
    { on: "ymax", y: -0.01 },
  ];
  const { probes } = await solve({
    ...good,
    loads: [],
    constraints,
    probes: { p: { pressure: [0.5, 0.5] } },
  });
  expect(probes.p[0]).toBeCloseTo(100 * 0.01, 7);
});

test("a 2D model may spell out zeros in z", async () => {
  const probes = (point) => ({ tip: { displacement: point } });
  const spelt = await solve({
    ...good,
    constraints: [{ ...base, z: 0 }],
    loads: [{ on: "ymax", traction: [0, 0.1, 0] }],
    probes: probes([1, 1, 0]),
  });
  expect(spelt.probes).toEqual((await solve({ ...good, probes: probes([1, 1]) })).probes);
});

describe("a model file", () => {
  const folder = mkdtempSync(join(tmpdir(), "isochor model "));
  afterAll(() => rmSync(folder, { recursive: true }));
  const file = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  const model = { ...good, probes: { côté: { displacement: [1, 1] } } };
  const json = JSON.stringify(model, undefined, "\t");
  const yaml = `# A square
mesh: {box: {size: [1, 1], divisions: [2, 2], cell: quad4}}
analysis: plane-strain
materials:
  - {model: neo-hooke, mu: 1, bulk: 1e2}
constraints:
  - on: ymin
    x: 0
    y: 0
loads: [{on: ymax, traction: [0, .1]}]
steps: 1
probes:
  côté: {displacement: [1, 1]}
`;

  test.for([
    ["tabs.json", json],
    ["windows.json", `\ufeff${json.replaceAll("\n", "\r\n")}`],
    ["utf16.json", Buffer.from(`\ufeff${json}`, "utf16le")],
    [
      "commented.json",
      `// A square\n${json.replace('"steps": 1', '/* one is enough */ "steps": 1').replace(/\n}$/, ", // the end\n}")}`,
    ],
    ["plain.yaml", yaml],
    ["fortran.yaml", yaml.replace("1e2", "1.D2").replace(".1]", "1d-1]")],
    ["latin1.yaml", Buffer.from(yaml, "latin1")],
  ])("%s gives what the object gives", async ([name, content]) => {
    expect((await solve(file(name, content))).probes).toEqual((await solve(model)).probes);
  });

  test.for([
    [
      "set.yaml",
      yaml.replace("on: ymin", "on: bottom"),
      /set.yaml:7: constraints\[0\].on: the mesh has no set "bottom"/,
    ],
    ["constant.yaml", yaml.replace("mu: 1, ", ""), /constant.yaml:5: materials\[0\].mu: /],
    ["free.yaml", yaml.replace("    x: 0\n", ""), /free.yaml:6: constraints: the body is free/],
    ["twice.yaml", `${yaml}steps: 2\n`, /twice.yaml:14: Map keys must be unique/],
    ["cut.json", json.slice(0, 200), /cut.json:\d+: .*must be valid JSON or YAML/],
    ["empty.json", "\n", /empty.json is empty/],
    ["mesh.inp", "*Heading\n", /mesh.inp, line 1: .* no \*STEP, so it is a mesh/],
    ["mesh.msh", "$MeshFormat\n4.1 0 8\n", /mesh.msh is a mesh, not a model/],
  ])("%s is refused with its line, by solve and compare alike", async ([name, content, message]) => {
    await expect(solve(file(name, content))).rejects.toThrow(message);
    await expect(compare(file(name, content))).rejects.toThrow(message);
  });
});

test("a hinged part that is held as well is no mechanism", async () => {
  const constraints = [
    { on: { x: 0 }, x: 0, y: 0 },
    { on: { x: 2 }, x: 0.1 },
  ];
  expect((await solve({ ...good, mesh: hinged, constraints, loads: [] })).converged).toBe(true);
});

test.for([0, 1.5, "2"])("%j threads are refused", async (threads) => {
  await expect(solve(good, { threads })).rejects.toThrow(/^threads: .* Give a whole number from 1/);
});
