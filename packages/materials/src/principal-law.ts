// A law along its principal axes, for trying many constants: compiling a `Material` for each would take far longer.
import { type Derivatives, differentiate, type Expression, parse } from "@isochor/formula";
import { compose, sumOf } from "./energy.ts";
import type { Law } from "./law.ts";
import { laws, type MaterialSpec } from "./models.ts";
import { bulkOf, fillLame, resistanceOf } from "./moduli.ts";
import { invariantsOfStretches } from "./stretch-form.ts";
import { higherTerms, type VolumetricName, volumetricLaws } from "./volumetric-laws.ts";

export interface PrincipalLaw {
  readonly incompressible: boolean;
  /**
   * τ1 − τ3 and τ3, of Kirchhoff's principal stresses, in a buffer that the next call overwrites. The first is free
   * of the round-off of a large bulk modulus. The second has no meaning if the law is incompressible.
   */
  stresses(first: number, second: number, third: number): Float64Array;
}

const VARIABLES = ["l1", "l2", "l3", "J"];
/** No formula can spell it, so it hides no parameter. */
const BULK = "#bulk";
const SMALL_STRAIN = 1e-4;

/**
 * Returns a function from an isotropic law's entry to its stresses, which compiles each formula once and takes the
 * constants as inputs. It checks little: give it only the keys that `material` accepts.
 */
export function principalLaws(): (spec: MaterialSpec) => PrincipalLaw & { readonly shearModulus: number } {
  const compiled = new Map<string, Derivatives>();
  return (spec) => {
    const law = laws[spec.model] as Law<unknown>;
    const constants: Record<string, unknown> = { ...spec };
    for (const constant of law.constants) constants[constant.name] ??= constant.default;
    const resistance = resistanceOf(constants);
    const incompressible = resistance?.value === Infinity;
    if (resistance) fillLame(constants, resistance, law.takesLambda);

    const { formula, parameters } = law.energy(constants);
    const adds = resistance && !incompressible && !law.takesLambda;
    const volumetric = adds ? volumetricLaws[constants.volumetric as VolumetricName] : "0";
    const higher = adds ? higherTerms(constants) : [];
    const inputs = [BULK, ...Object.keys(parameters)];
    const key = JSON.stringify([formula, volumetric, higher, inputs]);
    const energy = compiled.get(key) ?? compile(formula, volumetric, higher, inputs);
    compiled.set(key, energy);

    const values = Float64Array.of(1, 1, 1, 1, 0, ...Object.values(parameters));
    const stresses = stressesOf(energy, values, incompressible);
    const shearModulus = stresses(Math.exp(SMALL_STRAIN), 1, Math.exp(-SMALL_STRAIN))[0] / (4 * SMALL_STRAIN);
    if (adds) values[VARIABLES.length] = bulkOf(shearModulus, resistance);
    return { incompressible, shearModulus, stresses };
  };
}

function compile(formula: string, volumetric: string, higher: Expression[], inputs: string[]): Derivatives {
  const terms = [parse(formula), compose(volumetric, { K: { kind: "name", name: BULK } }), ...higher];
  return differentiate(sumOf(terms), { variables: VARIABLES, inputs, definitions: invariantsOfStretches });
}

function stressesOf(
  energy: Derivatives,
  values: Float64Array,
  incompressible: boolean,
): PrincipalLaw["stresses"] {
  const out = new Float64Array(2);
  const { gradient } = energy;
  return (first, second, third) => {
    const J = incompressible ? 1 : first * second * third;
    const size = Math.cbrt(J);
    values[0] = first / size;
    values[1] = second / size;
    values[2] = third / size;
    values[3] = J;
    energy.evaluate(values, 1);
    const a = values[0] * gradient[0];
    const c = values[2] * gradient[2];
    out[0] = a - c;
    out[1] = (2 * c - a - values[1] * gradient[1]) / 3 + J * gradient[3];
    return out;
  };
}
