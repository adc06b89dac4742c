// The enhanced assumed strain elements Q1/E4 and Q1/E9 of Simo and Armero (1992). The law sees F + Σ α_m ⊗ g_m,
// where g_m = (j0/j) ξ_m ∇ξ_m is the gradient of Wilson's incompatible mode m, mapped as at the cell's centre so
// that it integrates to zero. The assumed stress is orthogonal to these modes, and drops out.
import type { Formulation } from "@isochor/kernel";
import { quadrature } from "@isochor/mesh";
import { Enrichment, enrichedElement, isProduct, ReferenceMap } from "@isochor/terms";

export function eas(): Formulation {
  return {
    name: "eas",
    family: "hu-washizu",
    summary: "an enhanced deformation gradient, condensed in each cell",
    misfit({ cell, analysis, material }) {
      if (analysis !== "3d" && analysis !== "plane-strain") return "does 3D and plane strain only";
      if (cell.order !== 1 || !isProduct(cell)) return "needs quad4 or hex8 cells";
      return material.incompressible ? "needs a finite bulk modulus" : undefined;
    },
    element(setting, declare) {
      const {
        material,
        cell: { shape, dimension },
      } = setting;
      const modes = new Enrichment(setting, declare, dimension);
      const centre = new ReferenceMap(setting, [0, 0, 0].slice(0, dimension));
      const maps = quadrature(shape, 2).points.map((xi) => new ReferenceMap(setting, xi));
      // A mean stress at each point only restates U(J), so the answer is the same; but it takes far larger steps.
      // In a brick nine modes cannot relieve eight of them, and it would lock. There it is linear, which does the
      // work of the volumetric modes that Simo, Armero and Taylor (1993) add.
      const p = declare({
        name: "pressure",
        space: dimension === 2 ? "pointwise" : "linear",
        unit: "stress",
        role: "condensed",
      });
      const element = enrichedElement(material, p, modes, (cell, point, q) => {
        const ratio = centre.enter(cell).determinant / maps[q].enter(cell).determinant;
        for (let m = 0; m < dimension; m++) {
          for (let j = 0; j < 3; j++) modes.gradients[m][j] = ratio * point.xi[m] * centre.inverse[3 * m + j];
        }
      });
      return { ...element, variant: dimension === 2 ? "Q1/E4" : "Q1/E9-P1" };
    },
  };
}
