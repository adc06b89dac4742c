// The curved membrane of Gruttmann and Taylor (1990): Π = ∫ h W(x,1, x,2) dA, with three displacements a node and
// the thickness found from plane stress. In axes t1, t2, n that turn with it, the law sees a flat sheet, and
//   ∂²W = ∂P/∂F of that sheet for movements along it, plus S^αβ (n · δx,α)(n · Δx,β) across it.
// The paper has Ogden's incompressible law in principal axes; this takes any law, by the condensation of plane stress.
import type { Element, Formulation, Point } from "@isochor/kernel";
import { type Material, planeStress, response } from "@isochor/materials";
import { addDyad, apply, dot, norm, type Tensor2, tensor2 } from "@isochor/tensor";
import { SheetFrame } from "@isochor/terms";

const IN_PLANE = [0, 1, 3, 4];
/** A point under less stress than this, in shear moduli, has no stiffness across the sheet. */
const UNSTRESSED = 1e-10;
/** So its tangent is that of this tension. The residual never sees it. */
const STARTING_TENSION = 1e-3;

export function membrane(): Formulation {
  return {
    name: "membrane",
    family: "membrane",
    summary: "a curved sheet with no stiffness in bending, its thickness condensed at each point",
    forSurfaces: true,
    misfit: ({ cell, analysis }) =>
      analysis === "3d" && cell.dimension === 2 ? undefined : "needs a surface in space",
    element: ({ material }) => element(material),
  };
}

function element(material: Material): Element {
  const frame = new SheetFrame(material);
  const F = tensor2();
  const [flat, curved] = [response(), response()];
  const firstNormal = new Float64Array(3);
  const normal = frame.deformed.subarray(6);

  const respond = (point: Point, withTangent: boolean): void => {
    frame.set(point);
    frame.toLocal(point.F, F);
    F[2] = F[5] = F[6] = F[7] = 0;
    F[8] = point.committed[0] / point.J;
    planeStress(material, F, flat, withTangent, frame);
    point.history[0] = F[8] * point.J;
  };

  const [unit, left, right] = [tensor2(), tensor2(), tensor2()];
  /** Adds Σ moduli(a, b) e_a ⊗ e_b, over some of the local entries of F. */
  const addModuli = (entries: readonly number[], moduli: (a: number, b: number) => number): void => {
    for (const a of entries) {
      unit.fill(0)[a] = 1;
      frame.toGlobal(unit, left);
      for (const b of entries) unit[b] = moduli(a, b);
      addDyad(curved.tangent, left, frame.toGlobal(unit, right), 1);
    }
  };
  const along = (a: number, b: number): number => flat.tangent[9 * a + b];
  const across = (a: number, b: number): number => secondPiola(F, flat.stress, a - 6, b - 6);
  const taut = (a: number, b: number): number => (a === b ? STARTING_TENSION * material.shearModulus : 0);

  return {
    history: [1],
    slack: true,
    evaluate({ points, withTangent }) {
      apply(points[0].F, points[0].normal, firstNormal);
      for (const point of points) {
        respond(point, withTangent);
        frame.toGlobal(flat.stress, curved.stress);
        // An area in space has no sign, so a cell that is folded on itself shows only in its normals.
        if (dot(normal, firstNormal) < -0.5) curved.stress.fill(NaN);
        if (withTangent) {
          curved.tangent.fill(0);
          addModuli(IN_PLANE, along);
          addModuli([6, 7], norm(flat.stress) < UNSTRESSED * material.shearModulus ? taut : across);
        }
        point.addStress(curved);
      }
    },
    stress(point, out) {
      respond(point, false);
      frame.report(F, flat.stress, point, out);
    },
  };
}

/** An entry of F⁻¹ P, in the plane. */
function secondPiola(F: Tensor2, P: Tensor2, row: number, column: number): number {
  const sum = row === 0 ? F[4] * P[column] - F[1] * P[3 + column] : F[0] * P[3 + column] - F[3] * P[column];
  return sum / (F[0] * F[4] - F[1] * F[3]);
}
