import { FormulaError, substitute } from "@isochor/formula";
import { determinant, type Tensor2 } from "@isochor/tensor";
import { bulkModulusOf, checkSymmetry, type Subject, shearModulusOf } from "./check-energy.ts";
import { checkedConstants } from "./check-spec.ts";
import { MaterialError, show } from "./error.ts";
import { invariantForm } from "./invariant-form.ts";
import type { Energy, Law } from "./law.ts";
import { laws, type MaterialSpec, volumetricLaws } from "./models.ts";
import { compose, readEnergy, split, variablesIn } from "./split.ts";
import { stretchForm } from "./stretch-form.ts";
import type { Dilatation, Material, Response, Volumetric } from "./types.ts";
import { ElasticVolume, fixedVolume } from "./volume.ts";

/** Checks a material's description and compiles its energy. Throws a `MaterialError` if it is no solid. */
export function material(spec: MaterialSpec): Material {
  const constants = checkedConstants(spec);
  const law = laws[spec.model] as Law<unknown>;
  const given = law.constants.filter(({ name }) => constants[name] !== undefined);
  const subject: Subject = {
    key: law.constants[0].name,
    text: given.map(({ name }) => `${name} = ${show(constants[name])}`).join(", "),
  };
  try {
    return compile(spec, law.energy(constants), subject);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new MaterialError(subject.key, `In the energy: ${error.message}`, { cause: error });
  }
}

function compile(spec: MaterialSpec, energy: Energy, subject: Subject): Material {
  const { bulk, volumetric: volumetricName = "quadratic" } = spec;
  const incompressible = bulk === "incompressible";
  const whole = readEnergy(energy);
  const parts = split(incompressible ? substitute(whole, { J: 1 }) : whole);

  const usesStretches = variablesIn(parts.distortional).some((name) => name.startsWith("l"));
  if (usesStretches) checkSymmetry(parts.distortional, subject);
  const distortional = (usesStretches ? stretchForm : invariantForm)(parts.distortional);
  const shearModulus = shearModulusOf(distortional, subject);

  const added = typeof bulk === "number" ? compose(volumetricLaws[volumetricName], { K: bulk }) : 0;
  const volume = incompressible
    ? fixedVolume
    : new ElasticVolume(compose("own + added", { own: parts.volumetric, added }));
  const shared: Volumetric = { energy: 0, slope: 0, curvature: 0 };
  const own: Volumetric = { ...shared };

  return {
    spec,
    shearModulus,
    bulkModulus: incompressible ? Infinity : bulkModulusOf(volume.evaluate(1, own), shearModulus, subject),
    incompressible,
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
