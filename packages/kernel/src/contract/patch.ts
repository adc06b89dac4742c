import { planeStress, response, type Site } from "@isochor/materials";
import { cellDimension, lift, type Mesh } from "@isochor/mesh";
import {
  apply,
  cauchyFromPiola,
  determinant,
  identity,
  multiply,
  pushForward,
  rotation,
  type Tensor2,
  tensor2,
  transpose,
} from "@isochor/tensor";
import { axisNames } from "../describe.ts";
import { STRESS_ENTRIES } from "../samples.ts";
import { Solution } from "../solution.ts";
import {
  flatBox,
  hold,
  isSheet,
  mismatch,
  problemOn,
  type Specimen,
  side,
  siteOf,
  transform,
} from "./specimen.ts";

/**
 * The error in displacement and stress when distorted cells are given two sides' displacements and
 * the other sides' tractions of a large homogeneous deformation, whose mean stress is `meanStress`
 * shear moduli. In plane stress and on a surface the law sets the mean stress.
 */
export function patchError(specimen: Specimen, meanStress: number): number {
  const { mesh, F, P, turn } = isSheet(specimen)
    ? tiltedSheet(specimen)
    : {
        mesh: flatBox(specimen, 2),
        turn: identity(),
        ...homogeneousState(specimen, meanStress * specimen.material.shearModulus),
      };
  const { dimension, coordinates } = mesh;
  const onSides = multiply(P, turn);
  const exact = transform(F, coordinates, dimension).map((x, k) => x - coordinates[k]);
  const axes = axisNames.slice(0, dimension);
  const loads = axes.slice(0, cellDimension(mesh)).flatMap((axis, j) =>
    [-1, 1].map((sign) => ({
      facets: side(mesh, `${axis}${sign < 0 ? "min" : "max"}`).facets,
      traction: axes.map((_, i) => sign * onSides[3 * i + j]),
    })),
  );
  // Held on one side only, a body under dead loads can swing round to another equilibrium.
  const held = ["ymin", "ymax"].flatMap((name) => hold(mesh, side(mesh, name).nodes, exact));
  const solution = new Solution(problemOn(mesh, specimen, held, loads), { tolerance: 1e-12 });
  for (const loadFactor of [0.25, 0.5, 0.75, 1]) {
    if (solution.advance(loadFactor).failure) return Number.POSITIVE_INFINITY;
  }

  const cauchy = cauchyFromPiola(P, F);
  const { stress } = solution.fields().points;
  const uniform = stress.map((_, k) => cauchy[STRESS_ENTRIES[k % 6]]);
  return Math.max(mismatch(solution.displacement(), exact), mismatch(stress, uniform));
}

/** The patch of plane stress, turned out of its plane. Its fibres are projected onto it. */
function tiltedSheet(specimen: Specimen): { mesh: Mesh; turn: Tensor2; F: Tensor2; P: Tensor2 } {
  const turn = rotation([2, -1, 0.5], 0.9);
  const flat = lift(flatBox(specimen, 2));
  const [x, y] = apply(transpose(turn), siteOf(specimen).fibres ?? [1, 0, 0]);
  const fibres = Float64Array.of(x, y, 0).map((part) => part / Math.hypot(x, y));
  const plane = homogeneousState({ ...specimen, analysis: "plane-stress" }, 0, { fibres });
  const [F, P] = [plane.F, plane.P].map((T) => pushForward(T, turn));
  return { mesh: { ...flat, coordinates: transform(turn, flat.coordinates, 3) }, turn, F, P };
}

function homogeneousState(
  { analysis, formulation, material: given }: Specimen,
  meanStress: number,
  site: Site = siteOf({ analysis, material: given }),
): { F: Tensor2; P: Tensor2 } {
  const material = formulation.lawOf?.(given) ?? given;
  const shapes = {
    "3d": [0.9, 0.08, 0.02, 0.03, 1.4, 0.05, -0.02, 0.04, 0.85],
    "plane-strain": [0.8, 0.08, 0, 0.03, 1.3, 0, 0, 0, 1],
    "plane-stress": [0.9, 0.08, 0, 0.03, 1.4, 0, 0, 0, 1],
    axisymmetric: [0.85, 0, 0, 0, 1.4, 0, 0, 0, 0.85],
  };
  const F = tensor2(shapes[analysis]);
  const law = response();
  if (analysis === "plane-stress") planeStress(material, F, law, false, site);
  else {
    const rescale = material.dilatation(meanStress).volumeRatio / determinant(F);
    for (const k of [3, 4, 5]) F[k] *= rescale;
    material.distortional(F, law, meanStress, 0, false, site);
  }
  return { F, P: law.stress };
}
