import { describe, expect, test } from "vitest";
import { compare, solve, toCsv } from "../src/index.ts";
import { incompressible, symmetry, unit } from "./support.ts";

const bar = {
  mesh: unit("hex8", 1),
  materials: incompressible,
  constraints: symmetry("xyz"),
  steps: 2,
  probes: { end: { displacement: [1, 1, 1] }, base: { reaction: "xmin" } },
};
/** The force on the unit bar at a stretch. */
const force = (stretch) => 2 * (stretch - stretch ** -2);
const pull = (size, more = {}) => ({ on: "xmax", traction: [size, 0, 0], ...more });
const close = (values) => values.map((value) => expect.closeTo(value, 6));
const ends = ({ steps }) => steps.map(({ probes }) => probes.end[0]);
const forces = ({ steps }) => steps.map(({ probes }) => -probes.base[0]);

describe("stages", () => {
  test("a load stays, moves to its next value, and comes off", async () => {
    const stages = [
      { loads: [pull(2)] },
      { name: "wait", duration: 3 },
      { loads: [pull(4)] },
      { loads: [pull(0)] },
    ];
    const result = await solve({ ...bar, stages });
    expect(forces(result)).toEqual(close([1, 2, 2, 2, 3, 4, 2, 0]));
    expect(ends(result).map((u) => force(1 + u))).toEqual(close([1, 2, 2, 2, 3, 4, 2, 0]));
    expect(result.steps.map(({ time }) => time)).toEqual([0.5, 1, 2.5, 4, 4.5, 5, 5.5, 6]);
    expect(result).toMatchObject({ converged: true, loadFactor: 4, time: 6, stage: "4", warnings: [] });
    expect(toCsv(result.steps)).toMatch(/^time,stage,end x.*\n.*\n.*\n2\.5,wait,/);
  });

  test("loads of another kind, or on another set, add to those before", async () => {
    const stages = [
      {},
      { loads: [{ on: { x: 1 }, traction: [2, 0, 0] }] },
      { loads: [{ on: "xmax", force: [1, 0, 0] }] },
    ];
    expect(forces(await solve({ ...bar, loads: [pull(1)], stages, steps: 1 }))).toEqual(close([1, 3, 7]));
  });

  test("a new constraint starts from where the node is, and one set free gives up its force evenly", async () => {
    const stages = [
      { loads: [pull(force(2))] },
      { constraints: [{ on: "xmax", x: "stay" }], loads: [pull(0)] },
      { constraints: [{ on: "xmax", x: 2 }] },
      { constraints: [{ on: "xmax", x: "free" }] },
    ];
    const result = await solve({ ...bar, stages });
    expect(ends(result).slice(1, 6)).toEqual(close([1, 1, 1, 1.5, 2]));
    expect(forces(result).slice(5)).toEqual(close([force(3), force(3) / 2, 0]));
  });

  test("a stage that lets the body go is refused before anything is solved", async () => {
    const stages = [{ loads: [pull(1)] }, { constraints: [{ on: "zmin", z: "free" }] }];
    const onStep = () => expect.unreachable();
    await expect(solve({ ...bar, stages }, { onStep })).rejects.toThrow(
      /^stages\[1\]\.constraints: .* move along z/,
    );
  });

  test("a solve that stops says in which", async () => {
    const stages = [{ loads: [pull(1)] }, { name: "crush", constraints: [{ on: "xmax", x: -2 }] }];
    expect((await solve({ ...bar, stages })).failure).toMatch(/stopped at time 1\.\d+ \(stage crush\)/);
  });

  test("threads share a later stage as they do the first", async () => {
    const stages = [{ loads: [pull(1)] }, { constraints: [{ on: "xmax", x: 1 }], loads: [pull(0)] }];
    const model = {
      ...bar,
      mesh: unit("hex8", 11),
      materials: [{ ...incompressible[0], bulk: 1e5 }],
      stages,
    };
    expect(forces(await solve(model, { threads: 2 })).at(-1)).toBeCloseTo(force(2), 3);
  });
});

describe("amplitudes", () => {
  const amplitudes = {
    cycle: {
      points: [
        [0, 0],
        [0.3, 1],
        [1, -0.4],
      ],
    },
    eased: {
      points: [
        [0, 0],
        [1, 1],
      ],
      smooth: true,
    },
    sudden: { points: [[0, 1]] },
    slow: {
      points: [
        [0, 0],
        [2, 1],
      ],
      time: "total",
    },
  };
  const run = (stages, steps = 2) => solve({ ...bar, amplitudes, stages, steps });

  test("every point of one is a step, and its last factor holds in later stages", async () => {
    const result = await run([{ loads: [pull(1, { amplitude: "cycle" })] }, {}]);
    expect(result.steps.map(({ time }) => time)).toEqual(close([0.3, 0.5, 1, 1.5, 2]));
    expect(forces(result)).toEqual(close([1, 0.6, -0.4, -0.4, -0.4]));
  });

  test("one in total time runs on through the stages", async () => {
    const result = await run([{ constraints: [{ on: "xmax", x: 2, amplitude: "slow" }] }, {}, {}]);
    expect(ends(result)).toEqual(close([0.5, 1, 1.5, 2, 2, 2]));
  });

  test("a smooth one follows the quintic", async () => {
    const result = await run([{ loads: [pull(1, { amplitude: "eased" })] }], 4);
    expect(forces(result)).toEqual(close([53 / 512, 0.5, 459 / 512, 1]));
  });

  test("one that starts with a jump is reached by the first step, however large the jump", async () => {
    const result = await run([{ loads: [pull(-1)] }, { loads: [pull(200, { amplitude: "sudden" })] }]);
    expect(
      forces(result)
        .slice(2)
        .map((f) => f / 200),
    ).toEqual(close([1, 1]));
  });

  test.each([
    [{ loads: [pull(1, { amplitude: "cycel" })], amplitudes }, /loads\[0\]\.amplitude: .*"cycel".*cycle/],
    [{ loads: [pull(1, { amplitude: "constructor" })] }, /there is no amplitude "constructor"/],
    [
      {
        amplitudes: {
          a: {
            points: [
              [1, 0],
              [1, 1],
            ],
          },
        },
      },
      /amplitudes\.a\.points: the times do not rise/,
    ],
    [{ steps: 60_000, stages: [{}, {}] }, /over 100000 steps/],
    [{ constraints: [{ on: "xmax", x: [1, 2] }] }, /2 values do not fit 4 nodes/],
    [{ loads: [{ on: "xmax", linePressure: 1 }] }, /linePressure: it is for plane analyses/],
  ])("%j is refused", (change, message) => expect(solve({ ...bar, ...change })).rejects.toThrow(message));
});

describe("a history that ends unloaded", () => {
  const tube = {
    mesh: { ring: { inner: 1, outer: 2, divisions: [4, 6], cell: "quad4" } },
    analysis: "plane-strain",
    materials: [{ model: "neo-hooke", mu: 1, bulk: 1e4 }],
    constraints: [
      { on: "left", x: 0 },
      { on: "bottom", y: 0 },
    ],
    loads: [{ on: "bore", pressure: 0.3 }],
    steps: 2,
    probes: { bore: { displacement: [1, 0] } },
  };
  const cycle = { ...tube, stages: [{}, { loads: [{ on: "bore", pressure: 0 }] }] };

  test("is compared at its peak, as if it had ended there", async () => {
    const options = { formulations: ["displacement", "q1p0"], threads: 1 };
    const [once, back] = [await compare(tube, options), await compare(cycle, options)];
    expect(back.problems[0].quantity).toBe("bore x at time 1");
    expect(back.runs.map(({ verdict }) => verdict)).toEqual(["locks", "ok"]);
    expect(back.runs.map(({ error }) => error)).toEqual(close(once.runs.map(({ error }) => error)));
    expect([...back.runs[1].shape.displacement]).toEqual(close([...once.runs[1].shape.displacement]));
  });

  test("still warns of locking", async () => {
    const { findings, probes } = await solve(cycle, { formulation: "displacement" });
    expect(findings[0].kind).toBe("locking");
    expect(probes.bore).toEqual(close([0, 0]));
  });
});

describe("what is given node by node follows a change of order", () => {
  test("forces that stand for a traction", async () => {
    // The nodes of the end, row by row: corners have a sixteenth, edges an eighth, the middle a quarter.
    const shares = [1, 2, 1, 2, 4, 2, 1, 2, 1].map((share) => [(share * force(2)) / 16, 0, 0]);
    const model = { ...bar, mesh: unit("hex8"), loads: [{ on: "xmax", force: shares }] };
    const { cell, state } = await solve(model, { formulation: "q2q1" });
    expect(cell).toBe("hex27");
    const along = (values) => [...values].filter((_, k) => k % 3 === 0);
    expect(along(state.displacement)).toEqual(close(along(state.mesh.coordinates)));
  });

  test("displacements", async () => {
    const constraints = [
      { on: "xmin", x: 0, y: 0 },
      { on: "xmax", x: [0, 0.1, 0.2] },
    ];
    const probes = { between: { displacement: [1, 0.25] } };
    const model = { ...bar, mesh: unit("quad4"), analysis: "plane-strain", constraints, probes };
    expect((await solve(model, { formulation: "q2q1" })).probes.between[0]).toBeCloseTo(0.05, 12);
  });
});

test("each material may have its own thickness", async () => {
  const { probes } = await solve({
    mesh: unit("quad4"),
    analysis: "plane-stress",
    thickness: 0.1,
    materials: [{ ...incompressible[0], on: { y: [0, 0.5] }, thickness: 0.3 }, incompressible[0]],
    constraints: symmetry("xy"),
    loads: [{ on: "xmax", traction: [force(4), 0] }],
    probes: { base: { reaction: "xmin" }, thick: { thickness: [0.4, 0.2] }, thin: { thickness: [0.4, 0.8] } },
  });
  expect([-probes.base[0], ...probes.thick, ...probes.thin]).toEqual(close([0.2 * force(4), 0.15, 0.05]));
});
