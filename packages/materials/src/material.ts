import { type Expression, FormulaError, parse, substitute } from "@isochor/formula";
import { determinant, type Tensor2 } from "@isochor/tensor";
import { bulkModulusOf, checkSymmetry, shearModulusOf } from "./check-energy.ts";
import { MaterialError } from "./error.ts";
import { invariantForm } from "./invariant-form.ts";
import type { MaterialSpec } from "./models.ts";
import { readSpec, subjectOf } from "./read-spec.ts";
import { compose, split, variablesIn } from "./split.ts";
import { stretchForm } from "./stretch-form.ts";
import type { Dilatation, Distortional, Material, Response, Volumetric } from "./types.ts";
import { ElasticVolume, fixedVolume, type Volume } from "./volume.ts";
import type { VolumetricName } from "./volumetric-laws.ts";

/** Checks a material's description and compiles its energy. Throws a `MaterialError` if it is no solid. */
export function material(spec: MaterialSpec): Material {
  try {
    return checked(spec);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new MaterialError(subjectOf(spec).key, `In the energy: ${error.message}`, { cause: error });
  }
}

/** A material's energy at constant volume. */
function isochoricEnergy({ spec }: Material): Expression {
  return substitute(readSpec(spec).energy, { J: 1 });
}

/** The names among I1, I2, l1, l2 and l3 that a material's energy uses. */
export function variablesOf(material: Material): string[] {
  return variablesIn(isochoricEnergy(material));
}

/**
 * Another compressible law with the same energy at constant volume: the material's, with formulas in place of its
 * variables, plus a formula in J. It is not checked, and may have a stress at rest or a negative bulk modulus.
 */
export function rewrite(
  material: Material,
  variables: Readonly<Record<string, string>>,
  added: string,
): Material {
  const formulas = Object.fromEntries(
    Object.entries(variables).map(([name, formula]) => [name, parse(formula)]),
  );
  const parts = split(substitute(isochoricEnergy(material), formulas));
  const volume = new ElasticVolume(compose(`own + (${added})`, { own: parts.volumetric }));
  const { curvature } = volume.evaluate(1, { energy: 0, slope: 0, curvature: 0 });
  return assemble(material.spec, formOf(parts.distortional), volume, material.shearModulus, curvature);
}

function usesStretches(energy: Expression): boolean {
  return variablesIn(energy).some((name) => name.startsWith("l"));
}

function formOf(energy: Expression): Distortional {
  return (usesStretches(energy) ? stretchForm : invariantForm)(energy);
}

function checked(spec: MaterialSpec): Material {
  const { energy, incompressible, volumetricName, added } = readSpec(spec);
  const subject = subjectOf(spec);
  const parts = split(energy);

  if (spec.model === "custom" && usesStretches(parts.distortional))
    checkSymmetry(parts.distortional, subject);
  const distortional = formOf(parts.distortional);
  const shearModulus = shearModulusOf(distortional, subject);
  if (incompressible) return assemble(spec, distortional, fixedVolume, shearModulus, Infinity);

  const volume = new ElasticVolume(
    compose("own + added", { own: parts.volumetric, added: added(shearModulus) }),
  );
  const rest = volume.evaluate(1, { energy: 0, slope: 0, curvature: 0 });
  const bulkModulus = bulkModulusOf(rest, shearModulus, subject);
  return assemble(spec, distortional, volume, shearModulus, bulkModulus, volumetricName);
}

function assemble(
  spec: MaterialSpec,
  distortional: Distortional,
  volume: Volume,
  shearModulus: number,
  bulkModulus: number,
  volumetricName?: VolumetricName,
): Material {
  const shared: Volumetric = { energy: 0, slope: 0, curvature: 0 };
  const own: Volumetric = { ...shared };

  return {
    spec,
    shearModulus,
    bulkModulus,
    incompressible: bulkModulus === Infinity,
    volumetricName,
    distortional,
    respond(F: Tensor2, out: Response, withTangent: boolean): void {
      const J = determinant(F);
      const { energy, slope, curvature } = volume.evaluate(J, own);
      distortional(F, out, slope, curvature, withTangent);
      out.energy += energy - slope * (J - 1);
    },
    volumetric: (J: number): Volumetric => volume.evaluate(J, shared),
    dilatation: (meanStress: number): Dilatation => volume.dilatation(meanStress),
  };
}
