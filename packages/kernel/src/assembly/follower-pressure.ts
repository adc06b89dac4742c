import { planeStress, response } from "@isochor/materials";
import { addCofactorDerivative, cofactor, tensor2, tensor4 } from "@isochor/tensor";
import { type SurfacePoint, surfacePoints } from "../cells/geometry.ts";
import type { Region } from "../cells/region.ts";
import type { Problem } from "../problem.ts";

interface PressedPoint extends SurfacePoint {
  readonly pressure: number;
}

const areaMap = tensor2();
const areaMapDerivative = tensor4();
const areaGradient = tensor2();
const thicknessGradient = tensor2();
const law = response();

/**
 * Pressure on the deformed surface, by Nanson's formula: the force is −p cof F N dA, in every
 * analysis. In plane stress F holds the thickness stretch, so an edge that thins carries less.
 */
export class FollowerPressure {
  private readonly pointsOfCell = new Map<number, PressedPoint[]>();
  private readonly row = new Float64Array(81);

  constructor(problem: Problem) {
    for (const load of problem.loads ?? []) {
      if (!("pressure" in load)) continue;
      for (const facet of load.facets) {
        const points = surfacePoints(problem, facet).map((point) => ({ ...point, pressure: load.pressure }));
        this.pointsOfCell.set(facet.cell, [...(this.pointsOfCell.get(facet.cell) ?? []), ...points]);
      }
    }
  }

  get isEmpty(): boolean {
    return this.pointsOfCell.size === 0;
  }

  /**
   * Takes the pressure on the region's `index`th cell, which is in hand, from its residual and adds
   * it to `external`. Adds the load stiffness, which is unsymmetric, to its full tangent.
   */
  apply(region: Region, index: number, loadFactor: number, external: Float64Array): void {
    const points = this.pointsOfCell.get(region.cells[index]);
    if (!points) return;
    const { layout, residual, tangent, unknowns, withTangent, setting } = region;
    const { dimension } = setting.cell;
    const thins = setting.analysis === "plane-stress";
    for (const { kinematics, area, pressure } of points) {
      kinematics.deform(region.values);
      const { F, shapeValues } = kinematics;
      if (thins) planeStress(setting.material, F, law, true, thicknessGradient);
      cofactor(F, areaMap);
      if (withTangent) addCofactorDerivative(areaMapDerivative.fill(0), F, 1);

      for (let i = 0; i < dimension; i++) {
        const deformedArea =
          areaMap[3 * i] * area[0] + areaMap[3 * i + 1] * area[1] + areaMap[3 * i + 2] * area[2];
        if (withTangent) kinematics.project(gradientOfArea(i, area, thins), 1, this.row.fill(0), 0);
        for (let a = 0; a < shapeValues.length; a++) {
          const factor = loadFactor * pressure * shapeValues[a];
          const dof = a * dimension + i;
          residual[dof] += factor * deformedArea;
          external[unknowns[index * layout.size + dof]] -= factor * deformedArea;
          if (!withTangent) continue;
          for (let j = 0; j < layout.displacements; j++)
            tangent[dof * layout.size + j] += factor * this.row[j];
        }
      }
    }
  }
}

/** The derivative by F of component `i` of cof F N dA. */
function gradientOfArea(i: number, area: readonly number[], thins: boolean): Float64Array {
  for (let k = 0; k < 9; k++) {
    const at = 27 * i + k;
    areaGradient[k] =
      areaMapDerivative[at] * area[0] +
      areaMapDerivative[at + 9] * area[1] +
      areaMapDerivative[at + 18] * area[2];
  }
  if (thins) for (let k = 0; k < 5; k++) areaGradient[k] += areaGradient[8] * thicknessGradient[k];
  return areaGradient;
}
