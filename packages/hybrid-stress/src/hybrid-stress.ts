import type { Formulation } from "@isochor/kernel";
import { fourField } from "./four-field.ts";
import { threeField } from "./three-field.ts";

export interface HybridStressOptions {
  /** Default: three-field, which is exact in pure bending. The four-field one is far too soft there. */
  readonly variant?: "three-field" | "four-field";
  /**
   * The regularisation modulus γ, in shear moduli. It must exceed the largest compressive stress.
   * Default 1000, the top of the range that Seki and Atluri tried.
   */
  readonly gamma?: number;
}

/** The assumed-stress quadrilaterals of Seki and Atluri (1994), with unsymmetric Biot stress, and a brick like them. */
export function hybridStress({ variant, gamma = 1000 }: HybridStressOptions = {}): Formulation {
  return {
    name: "hybrid-stress",
    family: "hybrid-stress",
    summary: "assumed Biot stress and a rotation in each cell",
    misfit({ cell, analysis }) {
      if (analysis === "axisymmetric") return "does not do axisymmetry";
      if (variant === "four-field")
        return cell.type === "quad4" ? undefined : "needs quad4 cells in its four-field variant";
      return cell.type === "quad4" || cell.type === "hex8" ? undefined : "needs quad4 or hex8 cells";
    },
    element: (setting, declare) =>
      (variant === "four-field" ? fourField : threeField)(
        setting,
        declare,
        gamma * setting.material.shearModulus,
      ),
  };
}
