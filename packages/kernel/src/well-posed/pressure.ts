import { response } from "@isochor/materials";
import { identity } from "@isochor/tensor";
import type { Body } from "../body.ts";
import { describeCell } from "../describe.ts";
import type { Cell } from "../formulation.ts";
import { toLocal } from "../frames.ts";
import { ProblemError } from "../problem.ts";
import { thins } from "../samples.ts";
import { pieces } from "./pieces.ts";

/**
 * Throws if the constraints alone fix the volume of some incompressible piece. Any uniform pressure
 * could then be added to it. A sheet can always change its thickness.
 */
export function checkPressureIsDetermined({ problem, regions, unknowns }: Body): void {
  const { mesh } = problem;
  const incompressible = regions.filter(({ setting }) => setting.material.incompressible);
  if (thins(problem) || incompressible.length === 0) return;

  const volumeGradient = new Float64Array(unknowns.displacements);
  const unitStress = { ...response(), stress: identity() };
  const inflation = {
    evaluate({ points }: Cell): void {
      for (const point of points) point.addStress(unitStress);
    },
  };
  for (const region of incompressible) {
    const { displacements, size } = region.layout;
    for (let index = 0; index < region.cells.length; index++) {
      region.moveTo(index);
      region.integrate(inflation, false);
      for (let k = 0; k < displacements; k++)
        volumeGradient[region.unknowns[index * size + k]] += region.residual[k];
    }
  }

  const local = toLocal(unknowns.frames, volumeGradient);
  const cells = incompressible.flatMap((region) => [...region.cells]);
  for (const { cell, nodes } of pieces(mesh, cells)) {
    let free = 0;
    let all = 0;
    for (const node of nodes) {
      for (let k = node * mesh.dimension; k < (node + 1) * mesh.dimension; k++) {
        all = Math.max(all, Math.abs(local[k]));
        if (unknowns.equation[k] >= 0) free = Math.max(free, Math.abs(local[k]));
      }
    }
    if (free > 1e-6 * all) continue;
    throw new ProblemError(
      "constraints",
      `the pressure is undetermined: the constraints alone fix the volume of the incompressible material around ${describeCell(mesh, cell)}. Free a part of its boundary, put more cells between its held sides, or give the material a finite bulk modulus.`,
    );
  }
}
