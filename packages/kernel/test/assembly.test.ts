import { planeStress, response } from "@isochor/materials";
import { ring } from "@isochor/mesh";
import { expect, test } from "vitest";
import { discretise } from "../src/body.ts";
import { mismatch } from "../src/contract/specimen.ts";
import { scatter } from "../src/scatter.ts";
import { Newton } from "../src/solver/newton.ts";
import { hold, mixed, plain, problemOn, rubber } from "./support.ts";

const sheet = {
  ...plain(),
  misfit: () => undefined,
  element: ({ material }) => ({
    evaluate(cell) {
      for (const point of cell.points) {
        const law = response();
        planeStress(material, point.F, law, cell.withTangent);
        point.addStress(law);
      }
    },
  }),
};

// The bore's ends are free, so the load stiffness is truly unsymmetric.
test.for([
  ["plane-strain", "quad4", "condensed", mixed("condensed"), 1e4],
  ["plane-strain", "tri6", "multiplier", mixed("multiplier"), "incompressible"],
  ["axisymmetric", "quad9", "displacement", plain(), 20],
  ["plane-stress", "quad8", "compressible", sheet, 5],
  ["plane-stress", "tri3", "incompressible", sheet, "incompressible"],
  ["3d", "hex8", "multiplier", mixed("multiplier"), 1e4],
  ["3d", "tet10", "displacement", plain(), 20],
])(
  "the Newton update under follower pressure cancels the residual to first order: %s, %s, %s",
  ([analysis, cell, , formulation, bulk]) => {
    const directions = analysis === "3d" ? [0, 1, 2] : [0, 1];
    const mesh = ring({
      inner: 1,
      outer: 2,
      cell,
      divisions: directions.map(() => 2),
      ...(analysis === "3d" && { height: 1 }),
    });
    const constraints = directions.flatMap((direction) => hold(mesh, "outside", direction));
    const loads = [{ facets: mesh.sets.get("bore").facets, pressure: 0.4 }];
    const body = discretise(
      problemOn(mesh, { analysis, formulation, constraints, loads, material: rubber(bulk) }),
    );
    const { atRest, scale, prescribed } = body.unknowns;
    const state = atRest.map((x, k) => (prescribed.includes(k) ? x : x + 0.01 * scale[k] * scatter(k)));

    const newton = new Newton(body, 1e-14);
    const update = newton.direction(state, 1).slice();
    const residualAt = (length) => {
      newton.assembly.evaluate(
        state.map((x, k) => x + length * update[k]),
        1,
      );
      return newton.assembly.residual.filter((_, k) => !prescribed.includes(k));
    };
    const [ahead, behind] = [residualAt(1e-5), residualAt(-1e-5)];
    expect(
      mismatch(
        behind.map((r, k) => (r - ahead[k]) / 2e-5),
        residualAt(0),
      ),
    ).toBeLessThan(1e-6);
  },
);
