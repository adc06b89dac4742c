import type { Formulation, Setting } from "@isochor/kernel";
import { fourField } from "./four-field.ts";
import { threeField } from "./three-field.ts";

export interface HybridStressOptions {
  /** Default: four-field in plane strain if the material is incompressible or nearly so, else three-field. */
  readonly variant?: "three-field" | "four-field";
  /**
   * The regularisation modulus γ, in shear moduli. It must exceed the largest compressive stress.
   * Default 1000, the top of the range that Seki and Atluri tried.
   */
  readonly gamma?: number;
}

/** Above this K/μ the three-field element needs much smaller load steps than the four-field one. */
const NEARLY_INCOMPRESSIBLE = 100;

/** The assumed-stress quadrilaterals of Seki and Atluri (1994), with unsymmetric Biot stress. */
export function hybridStress({ variant, gamma = 1000 }: HybridStressOptions = {}): Formulation {
  return {
    name: "hybrid-stress",
    family: "hybrid-stress",
    summary: "assumed Biot stress and a rotation in each cell",
    misfit({ cell, analysis, material }) {
      if (analysis !== "plane-strain" && analysis !== "plane-stress")
        return "does plane strain and plane stress only";
      if (cell.type !== "quad4") return "needs quad4 cells";
      if (variant === "three-field" && analysis === "plane-strain" && material.incompressible) {
        return "needs its four-field variant for an incompressible material in plane strain";
      }
      return undefined;
    },
    element(setting, declare) {
      const element = (variant ?? suitableVariant(setting)) === "three-field" ? threeField : fourField;
      return element(setting, declare, gamma * setting.material.shearModulus);
    },
  };
}

function suitableVariant({ analysis, material }: Setting): HybridStressOptions["variant"] {
  const stiff = material.bulkModulus > NEARLY_INCOMPRESSIBLE * material.shearModulus;
  return analysis === "plane-strain" && stiff ? "four-field" : "three-field";
}
