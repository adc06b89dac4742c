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

/** How far the residual's slope along the Newton update is from cancelling the residual. */
function linearisationError(newton, { unknowns }, state) {
  const update = newton.direction(state, 1).slice();
  const residualAt = (length) => {
    newton.assembly.evaluate(
      state.map((x, k) => x + length * update[k]),
      1,
    );
    return newton.assembly.residual.filter((_, k) => !unknowns.prescribed.includes(k));
  };
  const [ahead, behind] = [residualAt(1e-5), residualAt(-1e-5)];
  return mismatch(
    behind.map((r, k) => (r - ahead[k]) / 2e-5),
    residualAt(0),
  );
}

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

    expect(linearisationError(new Newton(body, 1e-14), body, state)).toBeLessThan(1e-6);
  },
);

test.for([
  ["plane-strain", "quad9", true],
  ["plane-strain", "quad9", false],
  ["3d", "hex8", true],
  ["3d", "hex8", false],
])(
  "in %s on %s, the tangent under pressure is symmetric just if the rim is held (%s)",
  ([analysis, cell, held]) => {
    const solid = analysis === "3d";
    const mesh = ring({
      inner: 1,
      outer: 2,
      cell,
      divisions: solid ? [2, 3, 2] : [2, 3],
      ...(solid && { height: 1 }),
    });
    const constraints = [
      ...hold(mesh, "bottom", 1),
      ...hold(mesh, held ? "left" : "outside", 0),
      ...(solid ? [...hold(mesh, "zmin", 2), ...hold(mesh, "zmax", 2, 0.3)] : []),
    ];
    const loads = [{ facets: mesh.sets.get("bore").facets, pressure: 0.4 }];
    const body = discretise(problemOn(mesh, { analysis, constraints, loads }));
    const { atRest, scale, prescribed } = body.unknowns;
    const state = atRest.map((x, k) => (prescribed.includes(k) ? x : x + 0.02 * scale[k] * scatter(7 * k)));
    const newton = new Newton(body, 1e-14);
    expect(newton.assembly.tangent.symmetric).toBe(held);
    expect(linearisationError(newton, body, state)).toBeLessThan(1e-6);
  },
);
