import { box } from "@isochor/mesh";
import { describe, expect, test } from "vitest";
import { mismatch } from "../src/contract/specimen.ts";
import { Solution } from "../src/index.ts";
import { hold, mixed, plain, problemOn, rubber } from "./support.ts";

const beam = box({ size: [10, 1], divisions: [10, 1], cell: "quad9" });
const cantilever = (rest) =>
  problemOn(beam, {
    constraints: [...hold(beam, "xmin", 0), ...hold(beam, "xmin", 1)],
    loads: [{ facets: beam.sets.get("xmax").facets, traction: [0, -0.1] }],
    ...rest,
  });

function solved(problem, steps) {
  const solution = new Solution(problem, { tolerance: 1e-11 });
  const advances = Array.from({ length: steps }, (_, step) => solution.advance((step + 1) / steps));
  expect(solution.loadFactor).toBe(1);
  return { solution, cuts: advances.reduce((sum, { cuts }) => sum + cuts, 0) };
}

describe("step cutting", () => {
  test("reaches the same elastic state as many small steps", () => {
    const [coarse, fine] = [1, 60].map((steps) => solved(cantilever(), steps));
    expect(coarse.cuts).toBeGreaterThan(0);
    expect(mismatch(coarse.solution.displacement(), fine.solution.displacement())).toBeLessThan(1e-9);
  });

  test("leaves no trace of a failed increment in the history", () => {
    const seen = [];
    const remembering = {
      ...plain(),
      element(setting) {
        const element = plain().element(setting);
        return {
          ...element,
          history: [1],
          evaluate(cell) {
            element.evaluate(cell);
            const [point] = cell.points;
            seen.push(point.committed[0]);
            point.history[0] = point.F[0];
            // No increment may stretch it by more than 0.2.
            if (point.F[0] - point.committed[0] > 0.2)
              point.addStress({ stress: point.F.map(() => NaN), tangent: [] });
          },
        };
      },
    };
    const mesh = box({ size: [1, 1], divisions: [1, 1], cell: "quad4" });
    const constraints = [...hold(mesh, "xmin", 0), ...hold(mesh, "ymin", 1), ...hold(mesh, "xmax", 0, 1)];
    expect(solved(problemOn(mesh, { formulation: remembering, constraints }), 1).cuts).toBeGreaterThan(0);
    const committed = [...new Set(seen)];
    expect(committed[0]).toBe(1);
    expect(committed.at(-1)).toBeGreaterThan(1.8);
    for (let k = 1; k < committed.length; k++) {
      expect(committed[k] - committed[k - 1]).toBeGreaterThan(0);
      expect(committed[k] - committed[k - 1]).toBeLessThanOrEqual(0.2);
    }
  });

  test("stops in the last converged state when a cell must turn inside out", () => {
    const mesh = box({ size: [1, 1], divisions: [1, 1], cell: "quad4" });
    const constraints = [
      ...hold(mesh, "xmin", 0),
      ...hold(mesh, "ymin", 1),
      ...hold(mesh, "ymax", 1),
      ...hold(mesh, "xmax", 0, -1.6),
    ];
    const solution = new Solution(problemOn(mesh, { constraints }));
    expect(solution.advance(1).failure).toMatch(/cell 1 near \(0.5, 0.5\) turns inside out/);
    expect(solution.loadFactor).toBeCloseTo(1 / 1.6, 4);
    expect(solution.reaction().every(Number.isFinite)).toBe(true);
  });
});

test("condensing a field changes neither the answer nor the iterations", () => {
  const [kept, condensed] = ["multiplier", "condensed"].map((role) => {
    const solution = new Solution(cantilever({ formulation: mixed(role), material: rubber(1000) }));
    return {
      iterations: solution.advance(0.01).iterations,
      displacement: solution.displacement(),
      dofs: solution.dofs,
    };
  });
  expect(mismatch(condensed.displacement, kept.displacement)).toBeLessThan(1e-8);
  expect(condensed.iterations).toBe(kept.iterations);
  expect(kept.dofs - condensed.dofs).toBe(beam.cells.length);
});

test("Newton's method converges where forces give no scale", () => {
  const carried = solved(
    cantilever({ loads: [], constraints: [...hold(beam, "xmin", 0, 30), ...hold(beam, "xmin", 1, -7)] }),
    2,
  );
  expect(carried.solution.probe({ quantity: "displacement", cell: 9, xi: [1, 1] })).toEqual([
    expect.closeTo(30, 9),
    expect.closeTo(-7, 9),
  ]);
  expect(
    solved(cantilever({ loads: [] }), 2)
      .solution.displacement()
      .every((u) => Math.abs(u) < 1e-13),
  ).toBe(true);
});

describe("a body free to move is refused", () => {
  const cube = box({ size: [1, 1, 1], divisions: [1, 1, 1], cell: "hex8" });
  const pinned = (nodes) =>
    nodes.flatMap((node) => [0, 1, 2].map((direction) => ({ node, direction, displacement: 0 })));
  test.for([
    ["move along x, move along y and rotate about z", beam, []],
    ["move along y", beam, hold(beam, "xmin", 0)],
    ["rotate about z", beam, [...hold(beam, "ymin", 0), ...hold(beam, "xmin", 1)]],
    ["move along x, move along y and rotate about z", cube, hold(cube, "zmin", 2)],
    ["rotate about x", cube, pinned([0, 1])],
  ])("%s", ([motion, mesh, constraints]) => {
    expect(() => new Solution(problemOn(mesh, { constraints }))).toThrow(`the body is free to ${motion}.`);
  });

  test("and so is a loose piece of one", () => {
    const square = box({ size: [1, 1], divisions: [1, 1], cell: "quad4" });
    const mesh = {
      ...square,
      coordinates: Float64Array.from([...square.coordinates, ...square.coordinates.map((x) => x + 1)]),
      cells: [square.cells[0], { type: "quad4", nodes: square.cells[0].nodes.map((node) => node + 4) }],
    };
    const constraints = [...hold(square, "xmin", 0), ...hold(square, "xmin", 1)];
    expect(() => new Solution(problemOn(mesh, { constraints }))).toThrow(
      /2 unconnected pieces, and the one with cell 2/,
    );
  });
});
