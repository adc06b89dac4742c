import { type Material, type MaterialSpec, material, materialModels, response } from "@isochor/materials";
import { diagonal, tensor2 } from "@isochor/tensor";
import { checkCount, FitError } from "./error.ts";
import { type Mode, modesOf, principalLawOf, secondStretch, statesOf } from "./homogeneous.ts";
import { spaced } from "./numbers.ts";
import { type Stability, stabilityOf } from "./stability.ts";

export interface TabulateOptions {
  readonly material: MaterialSpec;
  /** The least and greatest stretch. Default [0.5, 3]. */
  readonly stretch?: readonly [number, number];
  /** The range of the amount of simple shear. Default [0, 2]. */
  readonly shear?: readonly [number, number];
  /** The range of J in the volumetric test. By default it is wider for a softer law. */
  readonly volumeRatio?: readonly [number, number];
  /** Evenly spaced rows in each test, up to 10,000. Default 11. */
  readonly points?: number;
}

/** A law in one test. A stress is NaN where the law has no state, as past Gent's limit. */
export interface Curve {
  readonly mode: Mode;
  readonly points: readonly {
    readonly stretch: number;
    /** Force over the original area. */
    readonly stress: number;
    /** Cauchy's. In a volumetric test it is minus the pressure. */
    readonly trueStress: number;
    /** Of the thickness; with fibres in a uniaxial test, the geometric mean of that and the width's. */
    readonly lateralStretch: number;
    readonly volumeRatio: number;
  }[];
}

export interface Tabulation {
  readonly material: MaterialSpec;
  readonly shearModulus: number;
  /** Null if the law is incompressible. It then has no volumetric curve. */
  readonly bulkModulus: number | null;
  readonly curves: readonly Curve[];
  /** Cauchy stresses under x = X + shear · Y. An incompressible law has its pressure from σzz = 0. */
  readonly simpleShear: readonly Readonly<Record<"shear" | "xy" | "xx" | "yy" | "zz", number>>[];
  /** None for a law with fibres, or with no energy. */
  readonly stability: readonly Stability[];
}

/** A law in the standard homogeneous tests. */
export function tabulate(options: TabulateOptions): Tabulation {
  const solid = material(options.material);
  const { shearModulus, bulkModulus, incompressible } = solid;
  const { stretch = [0.5, 3], shear = [0, 2], points = 11 } = options;
  const { volumeRatio = bulkModulus > 20 * shearModulus ? [0.9, 1.1] : [0.5, 1.5] } = options;
  if (solid.history) {
    const { hyperelastic } = materialModels[options.material.model];
    throw new FitError(
      `This material has a history, so a stretch alone does not give its stress. Solve one cell through the stages that you want${hyperelastic ? ", or leave out mullins and viscoelastic" : ""}.`,
    );
  }
  checkAligned(solid);
  checkCount("points", points, 2, 10_000);
  const stretches = rowsOf("stretch", stretch, 1e-3, points);
  const dilations = rowsOf("volume ratio", volumeRatio, 1e-3, points).map(Math.cbrt);
  return {
    material: options.material,
    shearModulus,
    bulkModulus: incompressible ? null : bulkModulus,
    curves: modesOf(solid).map((mode) => curveOf(solid, mode, mode === "volumetric" ? dilations : stretches)),
    simpleShear: rowsOf("shear", shear, -1e3, points).map((amount) => sheared(solid, amount)),
    stability: solid.fibres.length > 0 || !solid.hyperelastic ? [] : stabilityOf(solid),
  };
}

/** The tests pull along x, with no shear. */
function checkAligned(solid: Material): void {
  const out = response();
  const shears = [
    [1.2, 1.1, 0.8],
    [0.8, 1.2, 1.1],
    [1.1, 0.8, 1.2],
  ].flatMap(([x, y, z]) => {
    solid.distortional(diagonal(x, y, z), out, 0, 0, false);
    return [out.stress[1], out.stress[2], out.stress[5]];
  });
  if (shears.some((stress) => Math.abs(stress) > 1e-9 * solid.shearModulus))
    throw new FitError(
      "these fibres would shear the specimen. Put them along x, y or z, or in a mirrored pair.",
    );
}

function rowsOf(name: string, [from, to]: readonly number[], least: number, count: number): number[] {
  if (from >= least && from < to && to <= 1e3)
    return spaced(from, to, count).map((x) => Number(x.toPrecision(15)));
  throw new FitError(
    `the ${name} runs from ${from} to ${to}. Give a rising range between ${least} and 1000.`,
  );
}

export function curveOf(solid: Material, mode: Mode, stretches: readonly number[]): Curve {
  const points = statesOf(principalLawOf(solid, mode), mode, stretches).map(
    ({ stress, lateralStretch }, k) => {
      const stretch = stretches[k];
      const area = secondStretch(mode, stretch, lateralStretch) * lateralStretch;
      const volumeRatio = solid.incompressible ? 1 : stretch * area;
      return { stretch, stress, trueStress: stress / area, lateralStretch, volumeRatio };
    },
  );
  return { mode, points };
}

function sheared(solid: Material, shear: number): Tabulation["simpleShear"][number] {
  const out = response();
  // U(J) has no slope at J = 1, where σ = P Fᵀ.
  solid.distortional(tensor2([1, shear, 0, 0, 1, 0, 0, 0, 1]), out, 0, 0, false);
  const P = out.stress;
  const pressure = solid.incompressible ? P[8] : 0;
  return { shear, xy: P[1], xx: P[0] + shear * P[1] - pressure, yy: P[4] - pressure, zz: P[8] - pressure };
}
