import { describe, expect, test } from "vitest";
import { contract } from "../src/contract/index.ts";
import { plain } from "./support.ts";

const broken = (formulation, cell = "quad4") =>
  contract(formulation)
    .filter(
      (check) => check.cell === cell && check.analysis === "plane-strain" && check.name.includes("Ogden"),
    )
    .filter(({ filler }) => !filler)
    .filter(({ measure, limit }) => !(measure() <= limit))
    .map(({ property }) => property);

/** The sound formulation, seeing each cell through `view`. */
const seenThrough = (view, extra = {}) => ({
  ...plain(),
  element(setting) {
    const element = plain().element(setting);
    return {
      ...element,
      ...extra,
      evaluate: (cell) => element.evaluate({ withTangent: cell.withTangent, points: view(cell) }),
    };
  },
});

describe("the contract", () => {
  test("passes a sound formulation", () => {
    expect(broken(plain())).toEqual([]);
  });

  test("catches a tangent that is 1% off", () => {
    expect(broken(plain((tangent) => tangent.map((x) => 1.01 * x)))).toEqual([
      "tangent",
      "quadratic convergence",
    ]);
  });

  test("catches the hourglass modes of one-point integration", () => {
    const reduced = seenThrough((cell) => cell.extraPoints, {
      extraQuadrature: { points: [[0, 0]], weights: [4] },
    });
    const check = contract(reduced).find(
      (c) => c.cell === "quad4" && c.analysis === "plane-strain" && c.property === "zero-energy modes",
    );
    expect(check.measure()).toBe(2);
  });

  test("catches a rule with the wrong weights", () => {
    const lopsided = seenThrough((cell) => [...cell.points, cell.points[0]]);
    expect(broken(lopsided)).toEqual(["patch test at constant volume", "patch test under pressure"]);
  });

  test("catches a term that is not objective", () => {
    const spring = {
      ...plain(),
      element(setting) {
        const element = plain().element(setting);
        const tangent = new Float64Array(81).map((_, k) => (k === 10 ? 0.01 : 0));
        return {
          ...element,
          evaluate(cell) {
            element.evaluate(cell);
            for (const point of cell.points)
              point.addStress({ stress: point.F.map((x, k) => (k === 1 ? 0.01 * x : 0)), tangent });
          },
        };
      },
    };
    expect(broken(spring)).toContain("rigid motion");
  });
});
