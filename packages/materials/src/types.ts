import { type Tensor2, type Tensor4, tensor2, tensor4 } from "@isochor/tensor";
import type { MaterialSpec } from "./models.ts";
import type { VolumetricName } from "./volumetric-laws.ts";

/** What a law gives at one deformation. In an inadmissible state it is all NaN. */
export interface Response {
  /** What is stored, per unit reference volume. It is zero at rest, and in a law that has no energy. */
  energy: number;
  /** The first Piola stress P. */
  readonly stress: Tensor2;
  /** ∂P/∂F. */
  readonly tangent: Tensor4;
}

export function response(): Response {
  return { energy: 0, stress: tensor2(), tangent: tensor4() };
}

export function addResponse(out: Response, added: Response, withTangent: boolean): void {
  out.energy += added.energy;
  for (let k = 0; k < 9; k++) out.stress[k] += added.stress[k];
  if (withTangent) for (let k = 0; k < 81; k++) out.tangent[k] += added.tangent[k];
}

/** How many numbers each internal variable has. */
export const internalVariables = { plasticStrain: 1, backStress: 6, damage: 1, dissipation: 1 } as const;

export type InternalVariable = keyof typeof internalVariables;

/** What a law remembers at each place. */
export interface History {
  readonly atRest: readonly number[];
  /** Whether it feels the passing of time. */
  readonly rateDependent: boolean;
  /** Where the solver is to put the pressure of each converged state, which F alone does not give in most elements. */
  readonly pressureAt?: number;
  readonly variables: { readonly [Name in InternalVariable]?: (values: Float64Array) => number[] };
}

/** One place's history, over the step from the last converged state. */
export interface Memory {
  /** At the step's start. A law only reads it. */
  readonly committed: Float64Array;
  /** At its end. A law overwrites it at each call. */
  readonly trial: Float64Array;
  readonly timeStep: number;
}

/** What a law may need to know of a place in the body, besides F. A quadrature point is one. */
export interface Site {
  /** The unit direction of each family of fibres, three numbers each. Default: the material's own. */
  readonly fibres?: Float64Array;
  /** Default: one step from rest, in no time. */
  readonly memory?: Memory;
}

export interface Volumetric {
  /** U(J). */
  energy: number;
  /** U′(J), the mean stress. */
  slope: number;
  /** U″(J). */
  curvature: number;
}

export interface Dilatation {
  /** J. */
  volumeRatio: number;
  /** dJ/dp. */
  compliance: number;
}

/**
 * A law, split into U(J), its energy in pure dilatation, and the distortional part, which is the rest and alone may
 * have a history. No method throws. Where `withTangent` is false, `out.tangent` is left as it was.
 */
export interface Material {
  /** As it was given, in any spelling. */
  readonly spec: MaterialSpec;
  /** The small-strain shear modulus, derived from the energy. With fibres, its mean over all directions. */
  readonly shearModulus: number;
  /** The small-strain bulk modulus, derived from the energy; Infinity if incompressible. */
  readonly bulkModulus: number;
  readonly incompressible: boolean;
  /** Whether its stress is the derivative of an energy of F alone. */
  readonly hyperelastic: boolean;
  /** Set if ∂P/∂F has no major symmetry. */
  readonly unsymmetric?: boolean;
  readonly history?: History;
  /** As a `Site` has them. An isotropic law has none. */
  readonly fibres: Float64Array;
  /** Set if the law is one of distortion alone plus this U(J), with no other term in J. */
  readonly volumetricName?: VolumetricName;
  /**
   * Overwrites `out` with the distortional part plus meanStress · (J − 1), and adds stiffness · cof F ⊗ cof F to
   * the tangent. So (0, 0) gives the distortional part alone, (p, 0) a mixed element's point, and (U′, U″) the
   * whole law's stress and tangent.
   */
  distortional(
    F: Tensor2,
    out: Response,
    meanStress: number,
    stiffness: number,
    withTangent: boolean,
    site?: Site,
  ): void;
  /** The whole law. An incompressible material gives NaN, since F does not determine its stress. */
  respond(F: Tensor2, out: Response, withTangent: boolean, site?: Site): void;
  /**
   * U(J), in a buffer that the next call overwrites, as do `planeStress` and `volumetricResponse`.
   * An incompressible material has energy 0, slope NaN and curvature Infinity.
   */
  volumetric(J: number): Volumetric;
  /**
   * The J at which U′(J) = meanStress, on the convex branch through J = 1, in a buffer that the next call
   * overwrites. It is NaN if there is none. An incompressible material has J = 1 and compliance 0.
   */
  dilatation(meanStress: number): Dilatation;
}

/** `Material.distortional`, as each form of the chain rule provides it. */
export type Distortional = Material["distortional"];

/** Marks a state in which the law has no value, so that a solver cuts its step. */
export function inadmissible(out: Response, withTangent: boolean): void {
  out.energy = NaN;
  out.stress.fill(NaN);
  if (withTangent) out.tangent.fill(NaN);
}
