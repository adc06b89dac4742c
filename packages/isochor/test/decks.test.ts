import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compare, ModelError, solve } from "../src/index.ts";
import { checkModel } from "../src/model/check.ts";
import { validateModel } from "../src/model/schema.ts";
import { withModel } from "../src/model/source.ts";
import { saved } from "./support.ts";

/** A unit cube from x = 2 to 3, laid out as Abaqus/CAE writes a deck, and pulled to twice its length. */
const CUBE = `*Heading
A cube
*Preprint, echo=NO
*Part, name=Cube
*Node
1, 0., 0., 0.
2, 1., 0., 0.
3, 1., 1., 0.
4, 0., 1., 0.
5, 0., 0., 1.
6, 1., 0., 1.
7, 1., 1., 1.
8, 0., 1., 1.
99, 5., 5., 5.
*Element, type=C3D8H, elset=All
1, 1, 2, 3, 4, 5, 6, 7, 8
*Solid Section, elset=All, material="Soft rubber"
,
*End Part
*Assembly, name=Assembly
*Instance, name=Cube-1, part=Cube
2., 0., 0.
*End Instance
*Nset, nset=Left, instance=Cube-1
1, 4, 5, 8
*Nset, nset="Right end", instance=Cube-1
2, 3, 6, 7
*Nset, nset=Front, instance=Cube-1
1, 2, 5, 6
*Nset, nset=Base, instance=Cube-1, generate
1, 4, 1
*Surface, type=ELEMENT, name=End
Cube-1.All, S4
*End Assembly
*Material, name=Unused
*Creep
1., 0.
*Material, name="Soft rubber"
*Hyperelastic, neo hooke
1., 0.
*Boundary
Left, XSYMM
Front, YSYMM
Base, ZSYMM
*Step, name=Pull, nlgeom=YES
*Static
0.1, 1., 1e-05, 1.
*Boundary
"Right end", 1, 1, 1.
*Output, field, variable=PRESELECT
*Node Print
U,
*End Step
`;
const PULL = '*Boundary\n"Right end", 1, 1, 1.';
const edited = (...changes) => changes.reduce((text, [from, to]) => text.replace(from, to), CUBE);
const run = (text, options) =>
  solve(saved("part.inp", text), { probes: { corner: { displacement: [3, 1, 1] } }, ...options });
const lineOf = (text, piece) => text.slice(0, text.indexOf(piece)).split("\n").length;
const STRETCHED = [1, 0.5 ** 0.5 - 1, 0.5 ** 0.5 - 1].map((u) => expect.closeTo(u, 7));

test("D1 = 0 is exactly incompressible, and the result says what was mapped and passed over", async () => {
  const { probes, formulation, warnings } = await run(edited(["1, 1, 1.\n", "1, 1, 3.\n"]));
  expect(probes.corner).toEqual([3, -0.5, -0.5].map((u) => expect.closeTo(u, 9)));
  expect(probes["reaction on Right end"][0]).toBeCloseTo(2 * (4 - 1 / 16), 7);
  expect(formulation).toBe("q1p0");
  expect(warnings).toEqual([
    "The nearest formulation to C3D8H is q1p0.",
    expect.stringContaining("passed over: *PREPRINT, *OUTPUT, *NODE PRINT."),
  ]);
});

test.each([
  ["forces on a set", '*Cload\n"Right end", 1, 0.875'],
  [
    "forces that add up",
    '*Cload\n"Right end", 1, 0.5\n*Cload\nCube-1.2, 1, 3.75D-1\nCube-1.3, 1, .375\nCube-1.6, 1, .375\nCube-1.7, 1, .375',
  ],
  ["a pressure on a surface", "*Dsload\nEnd, P, -7."],
  ["pressures of both keywords", "*Dsload\nEnd, P, -3.5\n*Dload\nCube-1.1, P4, -3.5"],
  ["a dead traction", "*Dsload, follower=NO, constant resultant=YES\nEnd, TRVEC, 3.5, 2., 0., 0."],
  [
    "a later line on the same nodes",
    '*Boundary\n"Right end", 1, 1, 5.\nCube-1.2, 1,, 1.\nCube-1.3, 1,, 1.\nCube-1.6, 1,, 1.\nCube-1.7, 1,, 1.',
  ],
  [
    "an amplitude",
    '*Amplitude, name=A, definition=EQUALLY SPACED, fixed interval=0.4\n0., 3., 1., 3.\n*Boundary, amplitude=a\n"Right end", 1, 1, 0.5',
  ],
  [
    "a second step",
    '*Dsload\nEnd, P, 1.\n*End Step\n*Step\n*Static\n*Dsload, op=NEW\n*Cload\n"Right end", 1, 0.875',
  ],
])("the cube is pulled to twice its length by %s", async (_, load) => {
  expect((await run(edited([PULL, load]))).probes.corner).toEqual(STRETCHED);
});

test.each([
  [
    "lower case, tabs and CRLF",
    (text) => text.toLowerCase().replaceAll(", ", ",\t").replaceAll("\n", "\r\n"),
  ],
  ["trailing commas and comments", (text) => text.replaceAll("\n", ",\n** a note\n\n")],
  [
    "parameters cut short",
    (text) => text.replace("generate", "gen").replace("neo hooke", "neo").replace("material=", "mat="),
  ],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["Windows-1252 names", (text) => Buffer.from(text.replaceAll("Right end", "Côté"), "latin1")],
])("a deck saved with %s gives the same", async (_, change) => {
  expect((await run(change(CUBE))).probes.corner).toEqual(STRETCHED);
});

test("what only steers another solver stops nothing", async () => {
  const deck = edited(["1e-05, 1.", "1e-09, 1e-06"], ["*End Part", "*Hourglass Stiffness\n0.1\n*End Part"]);
  const { probes, steps } = await run(deck);
  expect(probes.corner).toEqual(STRETCHED);
  expect(steps).toHaveLength(1000);
});

test("names may have dots", async () => {
  const { probes } = await run(CUBE.replaceAll("Cube-1", '"Cube v1.2"').replaceAll("Right end", "Face.4"));
  expect(probes["reaction on Face.4"][0]).toBeCloseTo(2 * (2 - 1 / 4), 7);
});

test("K is 2/D1, and POISSON gives the same modulus", async () => {
  const squeeze = [
    PULL,
    "*Surface, name=Skin\nCube-1.All, S2\nCube-1.All, S4\nCube-1.All, S5\n*Dsload\nSkin, P, 1.",
  ];
  // With μ = 2, ν = 0.25 means K = 10/3; and p = K (1 − J).
  for (const law of ["neo hooke\n1., 0.6", "neo hooke, poisson=0.25\n1.,"]) {
    const { probes } = await run(edited(["neo hooke\n1., 0.", law], squeeze));
    expect((1 + probes.corner[0]) ** 3).toBeCloseTo(0.7, 7);
  }
});

test.each([
  ["C3D8", "1e-3", "hu-washizu"],
  ["C3D8R", "1e-3", "q1p0"],
  ["C3D8I", "1e-3", "eas"],
  ["C3D8IH", "0", "q1p0"],
])("%s with D1 = %s is solved as %s", async (type, d1, name) => {
  const { formulation, warnings } = await run(edited(["C3D8H", type], ["hooke\n1., 0.", `hooke\n1., ${d1}`]));
  expect(formulation).toBe(name);
  expect(warnings[0]).toContain(`${type} is ${name}`);
});

const square = (type, load) => `*Node
1, 1, 0
2, 2, 0
3, 2, 1
4, 1, 1
*Element, type=${type}, elset=All
1, 1, 2, 3, 4
*Nset, nset=Base
1, 2
*Material, name=Rubber
*Hyperelastic, neo hooke
1., 0.01
*Solid Section, elset=All, material=Rubber
*Step, nlgeom
*Static
*Boundary
Base, 1, 2
*Dload
${load}
*End Step
`;

test("BZ is along the axis of a ring, and out of the plane of a slab", async () => {
  const weigh = (type) => solve(saved("part.inp", square(type, "All, BZ, -0.1")));
  expect((await weigh("CAX4")).probes["reaction on Base"][1]).toBeCloseTo(0.1 * 3 * Math.PI, 7);
  await expect(weigh("CPE4")).rejects.toThrow(/line 19: this load points out of the plane/);
});

test("a caveat that formulations share is given once", async () => {
  const deck = square("CPE4", "1, P3, 0.1")
    .replace("*Element", "5, 3, 0\n*Element")
    .replace("*Nset", "*Element, type=CPE3, elset=All\n2, 2, 5, 3\n*Nset");
  const { problems } = await compare(saved("part.inp", deck), {
    formulations: ["q1p0", "hu-washizu"],
    threads: 1,
  });
  expect(problems[0].warnings.filter((warning) => warning.includes("one pressure"))).toEqual([
    expect.stringMatching(/^Each of q1p0 and hu-washizu has one pressure in each tri3 cell/),
  ]);
});

test("a negative thickness is given its own line", async () => {
  const deck = square("CPE4", "1, P3, 0.1").replace("*Step", "-2.\n*Step");
  await expect(solve(saved("part.inp", deck))).rejects.toThrow(/line 14: the thickness is -2/);
});

test("RIKS ends at a node's displacement, whatever the load is there", async () => {
  const riks = ["*Static\n0.1, 1., 1e-05, 1.", "*Static, riks\n0.1, 1., 1e-5, 1e36, , Cube-1.7, 1, 1."];
  const { probes, loadFactor } = await run(edited(riks, [PULL, "*Dsload\nEnd, P, -2."]));
  expect(probes.corner).toEqual(STRETCHED);
  expect(loadFactor).toBeCloseTo(3.5, 7);
});

test("a deck is compared on its moved set's reaction", async () => {
  const clamped = edited(
    ["Left, XSYMM", "Left, ENCASTRE"],
    ["hooke\n1., 0.", "hooke\n1., 1e-4"],
    ["1, 1, 1.\n", "1, 1, .1\n"],
  );
  const { problems, runs } = await compare(saved("part.inp", clamped), {
    formulations: ["displacement"],
    threads: 1,
  });
  expect(problems[0]).toMatchObject({ name: "part", title: "A cube", quantity: "reaction on Right end x" });
  expect(runs[0].verdict).toBe("locks");
});

describe("a fault is given its line", () => {
  test.each([
    [
      "*End Assembly",
      "*Tie, name=T\nEnd, End\n*End Assembly",
      "*Tie",
      /\*TIE is not supported.*shared nodes/,
    ],
    ["*Static", "*Static, adiabatic", "*Static", /parameter ADIABATIC/],
    ["*Static", "*Dynamic", "*Dynamic", /\*DYNAMIC is not supported/],
    ["*Static\n0.1, 1., 1e-05, 1.\n", "", "*Step", /exactly one \*STATIC/],
    ["*End Step\n", "", "*Step", /no \*END STEP/],
    [/\*Step[\s\S]*/, "", "Base, ZSYMM", /no \*STEP, so it is a mesh/],
    ["C3D8H", "C3D8T", "*Element", /"C3D8T" cannot be solved/],
    [/\*Solid Section.*\n,\n/, "", "*Element", /element 1 has no material/],
    ['material="Soft rubber"', "material=Steel", "*Solid", /no material "Steel"/],
    ['material="Soft rubber"', "material=Unused", "*Creep", /\*CREEP is not supported/],
    ["neo hooke", "marlow", "*Hyperelastic", /parameter MARLOW/],
    ["hooke\n1., 0.", "hooke\n-1., 0.", "*Hyperelastic", /shear modulus/],
    ["hooke\n1., 0.", "hooke\n1., 0., 20.\n0.9, 0., 80.", "0.9, 0., 80.", /depend on temperature/],
    [PULL, "*Boundary\nRigth, 1, 1, 1.", "Rigth", /no node set "Rigth"/],
    [PULL, "*Boundary\nLeft, 4, 4, 1.", "Left, 4", /freedoms 1 to 3 only/],
    [PULL, "*Boundary, type=VELOCITY\nLeft, 1", "*Boundary, type", /TYPE="VELOCITY"/],
    [PULL, "*Boundary, op=NEW\nLeft, 1", "*Step", /free to move along y/],
    [PULL, "*Cload\nCube-1.99, 1, 1.", "Cube-1.99", /node 99 is in no element/],
    [PULL, "*Cload, follower\nLeft, 1, 1.", "*Cload", /parameter FOLLOWER/],
    [PULL, "*Cload, amplitude=None\nLeft, 1, 1.", "*Cload", /no amplitude "None"/],
    [
      PULL,
      "*Amplitude, name=A\n1., 0., 0., 1.\n*Cload, amplitude=A\nLeft, 1, 1.",
      "*Amplitude",
      /times do not rise/,
    ],
    [PULL, "*Dload\nCube-1.All, GRAV, 9.81, 0., 0., -1.", "Cube-1.All, GRAV", /\*DENSITY/],
    [PULL, "*Dsload\nEnd, TRVEC, 1., 1., 0., 0.", "*Dsload", /FOLLOWER=NO/],
    [PULL, "*Dsload\nEnd, HP, 1.", "End, HP", /load type "HP"/],
    [PULL, "*Nset, nset=None, generate\n50, 60\n*Cload\nNone, 1, 1.", "None, 1", /acts on nothing/],
    [PULL, "*Dload\n, GRAV, 9.81, 0., 0., -1.", ", GRAV", /acts on nothing.*\*DENSITY/],
    [PULL, "Cload\nLeft, 1, 1.", "Cload", /\*STATIC takes one line/],
    ["*End Part", "*Boundary\n3, 1, 3\n*End Part", "*Boundary", /cannot be in a part/],
    ["*Preprint", "*Restart, read, step=1\n*Preprint", "*Restart", /earlier job's steps/],
    [PULL, "*Dload\nCube-1.All, BR, 1.", "Cube-1.All, BR", /load type "BR".*BX, BY, BZ or GRAV/],
  ])("%s → %j", async (from, to, piece, message) => {
    const text = edited([from, to]);
    const error = await run(text).catch((error) => error);
    expect(error).toBeInstanceOf(ModelError);
    expect(error.message).toContain(`part.inp, line ${lineOf(text, piece)}: `);
    expect(error.message).toMatch(message);
  });
});

test("a damaged deck is read or refused, and nothing else", async () => {
  const whole = edited([
    PULL,
    `${PULL}\n*Amplitude, name=A\n0, 0, 1, 1\n*Cload, amplitude=A\nFront, 2, 1.\n*Dload\nCube-1.1, P2, 1.\n, BX, 1`,
  ]);
  const insertions = fc.constantFrom("", ",", "\n", "*", '"', ".", "-", "=", "9", "e99", "0");
  const read = (text) =>
    withModel(saved("damaged.inp", text), (data, origin) => checkModel(validateModel(data), origin));
  await read(whole);
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length), fc.nat(12), insertions, async (place, lost, inserted) => {
      await read(whole.slice(0, place) + inserted + whole.slice(place + lost)).catch((error) => {
        expect(error).toBeInstanceOf(ModelError);
        expect(error.message).toContain("damaged.inp");
      });
    }),
    { numRuns: 600 },
  );
});
