// The older penalty methods do not split the energy. Each extends an incompressible law W(I1, I2) in its own way:
//   W(its own invariants) + c H(J) + k G(J),
// where c leaves no stress at rest. Here k is chosen to give the material's small-strain bulk modulus.
import { differentiate } from "@isochor/formula";
import { type Material, rewrite, type Volumetric, variablesOf } from "@isochor/materials";

export interface PenaltyForm {
  /** What stands for each isochoric variable, as a formula in those and J. */
  readonly variables: Readonly<Record<string, string>>;
  /** H, whose slope at rest is 1. */
  readonly restoring: string;
  /** G. */
  readonly penalty: string;
}

/** The plain invariants and stretches. */
export const PLAIN_INVARIANTS: PenaltyForm["variables"] = {
  I1: "I1 * J^(2/3)",
  I2: "I2 * J^(4/3)",
  l1: "l1 * J^(1/3)",
  l2: "l2 * J^(1/3)",
  l3: "l3 * J^(1/3)",
};

/** I1 − (I3 − 1) and I2 − 2 (I3 − 1), which have no slope at rest. */
export const SHIFTED_INVARIANTS: PenaltyForm["variables"] = {
  I1: `${PLAIN_INVARIANTS.I1} - (J^2 - 1)`,
  I2: `${PLAIN_INVARIANTS.I2} - 2 * (J^2 - 1)`,
};

export interface Extension {
  /** All but the penalty. */
  readonly base: Material;
  /** k; Infinity for an incompressible material. */
  readonly stiffness: number;
  /** k G(J), in a buffer that the next call overwrites. */
  volumetric(J: number): Volumetric;
  /** The whole law. */
  law(): Material;
  /** Set where the whole law differs noticeably from the material's own. */
  readonly caveat?: string;
}

/** Below this K/μ, two laws with the same moduli can differ by a per cent at large strain. */
const NEARLY_INCOMPRESSIBLE = 100;

export function extensionOf(material: Material, { variables, restoring, penalty }: PenaltyForm): Extension {
  const rest = `${-rewrite(material, variables, "0").volumetric(1).slope} * (${restoring})`;
  const base = rewrite(material, variables, rest);
  const G = differentiate(penalty, { variables: ["J"] });
  const argument = Float64Array.of(1);
  G.evaluate(argument);
  const stiffness = (material.bulkModulus - base.bulkModulus) / G.hessian[0];
  const out: Volumetric = { energy: 0, slope: 0, curvature: 0 };
  const isSoft = material.bulkModulus < NEARLY_INCOMPRESSIBLE * material.shearModulus;
  return {
    base,
    stiffness,
    volumetric(J) {
      argument[0] = J;
      out.energy = stiffness * G.evaluate(argument);
      out.slope = stiffness * G.gradient[0];
      out.curvature = stiffness * G.hessian[0];
      return out;
    },
    law: () =>
      material.incompressible
        ? material
        : rewrite(material, variables, `${rest} + ${stiffness} * (${penalty})`),
    ...(isSoft && {
      caveat: `has a compressible law of its own, with only the small-strain moduli of yours, which changes the answer below K/μ = ${NEARLY_INCOMPRESSIBLE}`,
    }),
  };
}

/** Why a form cannot extend a material; nothing if it can. It replaces the default volumetric law, and no other. */
export function extensionMisfit(material: Material, form: PenaltyForm): string | undefined {
  const { incompressible, volumetricName, spec } = material;
  if (!material.hyperelastic) return "rewrites the energy, and so takes only hyperelastic laws";
  if (material.fibres.length > 0) return "extends only isotropic laws, and cannot take fibres";
  if (!incompressible && volumetricName !== "quadratic") {
    const name = volumetricName
      ? `the volumetric law "${volumetricName}"`
      : `the terms in J of this ${spec.model} energy`;
    return `has a volumetric law of its own, and cannot take ${name}`;
  }
  if (variablesOf(material).some((name) => !(name in form.variables)))
    return "needs a law in I1 and I2, not in stretches";
  return extensionOf(material, form).stiffness > 0
    ? undefined
    : "needs a larger bulk modulus, for its penalty to be positive";
}
