import { planeStress, response } from "@isochor/materials";
import { addCofactorDerivative, cofactor, tensor2, tensor4 } from "@isochor/tensor";
import type { Body } from "../body.ts";
import { type SurfacePoint, surfacePoints } from "../cells/geometry.ts";
import { scatter } from "../scatter.ts";

interface PressedPoint extends SurfacePoint {
  readonly pressure: number;
}

interface PressedCell {
  readonly region: number;
  /** Among the region's cells. */
  readonly index: number;
  readonly points: readonly PressedPoint[];
}

const ROUND_OFF = 1e-10;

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
  readonly cells: PressedCell[] = [];
  private readonly body: Body;

  constructor(body: Body) {
    const { problem, regions } = body;
    this.body = body;
    const pointsOfCell = new Map<number, PressedPoint[]>();
    for (const load of problem.loads ?? []) {
      if (!("pressure" in load)) continue;
      for (const facet of load.facets) {
        const points = surfacePoints(problem, facet).map((point) => ({ ...point, pressure: load.pressure }));
        pointsOfCell.set(facet.cell, [...(pointsOfCell.get(facet.cell) ?? []), ...points]);
      }
    }
    regions.forEach(({ cells }, region) => {
      cells.forEach((cell, index) => {
        const points = pointsOfCell.get(cell);
        if (points) this.cells.push({ region, index, points });
      });
    });
  }

  /**
   * Whether the load stiffness is symmetric, as it is when the loaded surface is closed or its rim is held
   *. The skew part is polynomial in the state, so one irregular state tells.
   */
  isConservative(): boolean {
    const { regions, unknowns } = this.body;
    const { equation, scale, prescribed, prescribedValues, displacements } = unknowns;
    const state = scale.map((size, k) => 0.01 * size * scatter(k));
    for (const [k, unknown] of prescribed.entries()) state[unknown] = 0.01 * prescribedValues[k];
    const skew = new Float64Array(displacements);
    const unused = new Float64Array(displacements);
    let largest = 0;
    for (const cell of this.cells) {
      this.apply(cell, state, 1, true, unused);
      const { layout, tangent, unknowns: numbers } = regions[cell.region];
      const own = numbers.subarray(cell.index * layout.size).subarray(0, layout.displacements);
      own.forEach((row, i) => {
        own.forEach((column, j) => {
          if (equation[row] < 0 || equation[column] < 0) return;
          skew[row] += (tangent[i * layout.size + j] - tangent[j * layout.size + i]) * scatter(column);
          largest = Math.max(largest, Math.abs(tangent[i * layout.size + j]));
        });
      });
    }
    return skew.every((entry) => Math.abs(entry) <= ROUND_OFF * largest);
  }

  /**
   * Overwrites the region's residual, and if asked its whole tangent, with the pressure's part in one cell.
   * Adds the forces to `external`.
   */
  apply(
    { region: r, index, points }: PressedCell,
    state: Float64Array,
    loadFactor: number,
    withTangent: boolean,
    external: Float64Array,
  ): void {
    const region = this.body.regions[r];
    const { layout, residual, tangent, unknowns, setting, row } = region;
    region.gather(index, state);
    residual.fill(0);
    if (withTangent) tangent.fill(0);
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
        if (withTangent) kinematics.project(gradientOfArea(i, area, thins), 1, row.fill(0), 0);
        for (let a = 0; a < shapeValues.length; a++) {
          const factor = loadFactor * pressure * shapeValues[a];
          const dof = a * dimension + i;
          residual[dof] += factor * deformedArea;
          external[unknowns[index * layout.size + dof]] -= factor * deformedArea;
          if (!withTangent) continue;
          for (let j = 0; j < layout.displacements; j++) tangent[dof * layout.size + j] += factor * row[j];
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
