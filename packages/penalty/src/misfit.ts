import type { Setting } from "@isochor/kernel";

export function penaltyMisfit({ analysis, material }: Setting): string | undefined {
  if (analysis === "plane-stress") return "does not do plane stress";
  if (material.incompressible) return "needs a finite bulk modulus as its penalty";
  return undefined;
}
