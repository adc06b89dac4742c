// The purely two-dimensional "flatland" model of Ahmadi et al. (2025), equation 3.30: W = W_iso(F̄/√J̄) + U(J̄), in
// their three-field element. It has no thickness to change, and so is near plane strain, not plane stress.
import type { Formulation } from "@isochor/kernel";
import type { Material } from "@isochor/materials";
import { addDyad, determinant } from "@isochor/tensor";
import { condensedThreeField, isAmongLinearProducts, isProduct, Rescaled, withCaveat } from "@isochor/terms";

const OWN_LAW_CAVEAT =
  "has a two-dimensional law of its own, whose answer below K/μ = 100 is not that of plane strain";

/** Its 33 stress is the mean of the other two, so that the pressure and von Mises's stress are the plane's own. */
function flat(material: Material): Material {
  const shape = new Rescaled(material, 2);
  const distortional: Material["distortional"] = (F, out, meanStress, stiffness, withTangent, site) => {
    shape.set(site, F, 1);
    shape.differentiate(out, meanStress, withTangent);
    if (withTangent)
      addDyad(out.tangent, shape.inverseTranspose, shape.inverseTranspose, stiffness * determinant(F) ** 2);
  };
  return {
    ...material,
    distortional,
    respond(F, out, withTangent, site) {
      const J = determinant(F);
      const { energy, slope, curvature } = material.volumetric(J);
      distortional(F, out, slope, curvature, withTangent, site);
      out.energy += energy - slope * (J - 1);
    },
  };
}

export function flatland(): Formulation {
  return {
    name: "flatland",
    family: "plane-stress",
    summary: "a purely two-dimensional law, which acts nearly as plane strain",
    misfit({ cell, analysis }, mix) {
      if (analysis !== "plane-strain") return "has no thickness to change, and runs as plane strain only";
      return isProduct(cell) || isAmongLinearProducts(cell, mix) ? undefined : "needs quadrilaterals";
    },
    lawOf: flat,
    element: ({ cell, material }, declare) =>
      withCaveat(
        condensedThreeField(flat(material), cell, declare),
        material.bulkModulus < 100 * material.shearModulus ? OWN_LAW_CAVEAT : undefined,
      ),
  };
}
