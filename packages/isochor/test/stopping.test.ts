import { describe, expect, test } from "vitest";
import { solve } from "../src/index.ts";
import { incompressible, symmetry, unit } from "./support.ts";

describe("a solve that cannot go on", () => {
  test("stops at the limit pressure of a tube, and keeps its steps", async () => {
    const result = await solve({
      mesh: { box: { origin: [1, 0], size: [1, 1], divisions: [4, 1], cell: "quad9" } },
      analysis: "axisymmetric",
      materials: incompressible,
      constraints: [{ on: { y: [0, 1] }, y: 0 }],
      loads: [{ on: "xmin", pressure: 2 }],
      probes: { bore: { displacement: [1, 0] } },
    });
    expect(result.converged).toBe(false);
    expect(result.loadFactor).toBeCloseTo(Math.log(2), 3);
    expect(result.failure).toMatch(
      /stopped at 69\.3\d*% of the load: the body has lost nearly all its stiffness/,
    );
    expect(result.steps.map(({ loadFactor }) => loadFactor)).toEqual([
      0.1,
      0.2,
      0.3,
      0.4,
      0.5,
      0.6,
      result.loadFactor,
    ]);
    expect(result.state.fields.nodes.stress.every(Number.isFinite)).toBe(true);
  });

  test("stops at Gent's limiting stretch", async () => {
    const result = await solve({
      mesh: unit("quad4", 1),
      analysis: "plane-strain",
      materials: [{ model: "gent", mu: 1, jm: 2.25, bulk: "incompressible" }],
      constraints: [...symmetry("xy"), { on: "xmax", x: 2 }],
    });
    expect(result.loadFactor).toBeCloseTo(0.5, 3);
    expect(result.failure).toContain("beyond the range of its material law");
  });
});
