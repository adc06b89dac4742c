import { type Expression, FormulaError, parse, substitute } from "@isochor/formula";
import { determinant, type Tensor2 } from "@isochor/tensor";
import { bulkModulusOf, checkStable, checkSymmetry, shearModulusOf } from "./check-energy.ts";
import { compose, variablesIn } from "./energy.ts";
import { MaterialError } from "./error.ts";
import { directionsOf, type Fibres } from "./fibres.ts";
import { formOf, separateFibres, usesStretches } from "./forms.ts";
import { responseOf } from "./inelastic/response-of.ts";
import type { MaterialSpec } from "./models.ts";
import { readSpec, subjectOf } from "./read-spec.ts";
import { split } from "./split.ts";
import type { Dilatation, Material, Response, Site, Volumetric } from "./types.ts";
import { ElasticVolume, fixedVolume, type Volume } from "./volume.ts";

/** Checks a material's description and compiles its energy. Throws a `MaterialError` if it is no solid. */
export function material(spec: MaterialSpec): Material {
  try {
    return compile(spec);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new MaterialError(subjectOf(spec).key, `In the energy: ${error.message}`, { cause: error });
  }
}

/** A material's energy at constant volume. */
function isochoricEnergy({ spec }: Material): Expression {
  return substitute(readSpec(spec).energy, { J: 1 });
}

/** The names among I1, I2, l1 to l3 and I4 to I7 that a material's energy uses. */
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
  const { spec, fibres, shearModulus } = material;
  const distortional = formOf(parts.distortional, fibres);
  return assemble(
    { spec, fibres, distortional, hyperelastic: true, shearModulus, bulkModulus: curvature },
    volume,
  );
}

function compile(spec: MaterialSpec): Material {
  const { constants, energy, incompressible, volumetricName, added } = readSpec(spec);
  const subject = subjectOf(spec);
  const parts = split(energy);

  const fibres = directionsOf(spec as Partial<Fibres>, variablesIn(energy));
  const [, isotropic] = separateFibres(parts.distortional);
  if (spec.model === "custom" && usesStretches(isotropic)) checkSymmetry(isotropic, subject);
  const distortional = formOf(parts.distortional, fibres);
  const shearModulus = shearModulusOf(distortional, subject, fibres.length > 0);
  const common = { spec, fibres, shearModulus, ...responseOf(spec.model, constants, distortional) };
  if (incompressible)
    return checkStable(assemble({ ...common, bulkModulus: Infinity }, fixedVolume), subject);

  const volume = new ElasticVolume(
    compose("own + added", { own: parts.volumetric, added: added(shearModulus) }),
  );
  const rest = volume.evaluate(1, { energy: 0, slope: 0, curvature: 0 });
  const bulkModulus = bulkModulusOf(rest, shearModulus, subject);
  return checkStable(assemble({ ...common, bulkModulus, volumetricName }, volume), subject);
}

function assemble(
  parts: Omit<Material, "incompressible" | "respond" | "volumetric" | "dilatation">,
  volume: Volume,
): Material {
  const { distortional, bulkModulus } = parts;
  const shared: Volumetric = { energy: 0, slope: 0, curvature: 0 };
  const own: Volumetric = { ...shared };

  return {
    ...parts,
    incompressible: bulkModulus === Infinity,
    respond(F: Tensor2, out: Response, withTangent: boolean, site?: Site): void {
      const J = determinant(F);
      const { energy, slope, curvature } = volume.evaluate(J, own);
      distortional(F, out, slope, curvature, withTangent, site);
      out.energy += energy - slope * (J - 1);
    },
    volumetric: (J: number): Volumetric => volume.evaluate(J, shared),
    dilatation: (meanStress: number): Dilatation => volume.dilatation(meanStress),
  };
}
