import {
  addCofactorDerivative,
  addDyad,
  cofactor,
  determinant,
  type Tensor2,
  tensor2,
} from "@isochor/tensor";
import type { Material, Response } from "./types.ts";

const H = tensor2();

/** Adds the stress and tangent of an energy in J alone, given its first and second derivatives. */
export function addVolumeTerms(
  F: Tensor2,
  out: Response,
  slope: number,
  curvature: number,
  withTangent: boolean,
): void {
  cofactor(F, H);
  for (let i = 0; i < 9; i++) out.stress[i] += slope * H[i];
  if (!withTangent) return;
  addCofactorDerivative(out.tangent, F, slope);
  if (curvature !== 0) addDyad(out.tangent, H, H, curvature);
}

/** Overwrites `out` with U(J) alone, for selective integration. */
export function volumetricResponse(
  material: Pick<Material, "volumetric">,
  F: Tensor2,
  out: Response,
  withTangent: boolean,
): void {
  const { energy, slope, curvature } = material.volumetric(determinant(F));
  out.energy = energy;
  out.stress.fill(0);
  if (withTangent) out.tangent.fill(0);
  addVolumeTerms(F, out, slope, curvature, withTangent);
}
