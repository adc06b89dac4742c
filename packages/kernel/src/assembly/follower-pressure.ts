import { planeStress, response } from "@isochor/materials";
import { FACE } from "@isochor/mesh";
import { addCofactorDerivative, cofactor, tensor2, tensor4 } from "@isochor/tensor";
import { type Amplitude, type Factors, RAMP } from "../amplitude.ts";
import type { Body } from "../body.ts";
import { Kinematics, SHAPE_FUNCTIONS } from "../cells/kinematics.ts";
import { routines, scratch } from "../cells/scratch.ts";
import { surfacePoints, surfaceRule } from "../cells/surface.ts";
import { turnCell } from "../frames.ts";
import type { Load } from "../problem.ts";
import { scatter } from "../scatter.ts";
import { amplitudesOf, prescribedValues } from "../stage.ts";
import { impose } from "../supports.ts";
import type { LiveLoad, Patch } from "./live-load.ts";

interface PressedFacet extends Patch {
  readonly kinematics: Kinematics;
  readonly amplitude: Amplitude;
  /** Whether its area follows a sheet's thickness. */
  readonly thins: boolean;
  /** For each point, the cell's nearest one, whose history gives the thickness. */
  readonly neighbours: readonly number[];
  /** At each point: the pressure times the outward normal times the reference area. */
  readonly forces: readonly (readonly number[])[];
}

type Pressure = Extract<Load, { pressure: number } | { linePressure: number }>;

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
export class FollowerPressure implements LiveLoad<PressedFacet> {
  readonly patches: PressedFacet[] = [];
  private readonly body: Body;

  constructor(body: Body) {
    const { problem, regions } = body;
    this.body = body;
    const pressed = new Map<number, { side: number; load: Pressure }[]>();
    for (const load of problem.loads ?? []) {
      if (!("pressure" in load || "linePressure" in load)) continue;
      for (const { cell, side } of load.facets)
        pressed.set(cell, [...(pressed.get(cell) ?? []), { side, load }]);
    }
    regions.forEach(({ cells, setting, tables, rule }, region) => {
      const ofSide: Record<number, Kinematics> = {};
      cells.forEach((cell, index) => {
        for (const { side, load } of pressed.get(cell) ?? []) {
          ofSide[side] ??= new Kinematics(setting, tables.thickness, surfaceRule(setting.cell, side));
          const [pressure, depth] =
            "pressure" in load ? [load.pressure, tables.thickness] : [load.linePressure, 1];
          const push = side === FACE ? -pressure : pressure;
          const forces = surfacePoints(problem, { cell, side }, depth).map(({ area }) =>
            area.map((x) => push * x),
          );
          const thins = "pressure" in load && setting.analysis === "plane-stress";
          const { amplitude = RAMP } = load;
          const neighbours = thins
            ? surfaceRule(setting.cell, side).points.map((xi) => nearest(rule.points, xi))
            : [];
          this.patches.push({
            region,
            index,
            kinematics: ofSide[side],
            amplitude,
            thins,
            neighbours,
            forces,
          });
        }
      });
    });
  }

  /**
   * Whether the load stiffness is symmetric, as it is when the loaded surface is closed or its rim is held.
   * The skew part is polynomial in the state and the amplitudes, so one irregular choice of them tells.
   */
  isConservative(): boolean {
    const { problem, regions, unknowns } = this.body;
    const { equation, scale, frames, displacements } = unknowns;
    const irregular = new Map([...amplitudesOf(problem)].map((amplitude, k) => [amplitude, 2 + scatter(k)]));
    const factors: Factors = (amplitude) => irregular.get(amplitude) ?? 1;
    const targets = prescribedValues(this.body, factors);
    const state = scale.map((size, k) => 0.01 * size * scatter(k));
    impose(
      unknowns,
      targets.map((target) => 0.01 * target),
      state,
    );
    const skew = new Float64Array(displacements);
    let largest = 0;
    for (const facet of this.patches) {
      this.apply(facet, state, factors, true);
      turnCell(frames, regions[facet.region], facet.index);
      const { layout, tangent, unknowns: numbers } = regions[facet.region];
      const own = numbers.subarray(facet.index * layout.size).subarray(0, layout.displacements);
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

  apply(
    { region: r, index, kinematics, amplitude, thins, neighbours, forces }: PressedFacet,
    state: Float64Array,
    factors: Factors,
    withTangent: boolean,
  ): boolean {
    const factor = factors(amplitude);
    const region = this.body.regions[r];
    const { layout, residual, tangent, setting } = region;
    const { nodes } = setting.cell;
    const { dimension } = this.body.problem.mesh;
    region.moveTo(index, kinematics);
    region.displace(state);
    residual.fill(0);
    scratch.tensors.fill(0, 0, kinematics.tensorStart(dimension, 0));
    forces.forEach((force, q) => {
      const F = kinematics.deformation(q);
      if (thins) planeStress(setting.material, F, law, true, region.recall(neighbours[q]), thicknessGradient);
      cofactor(F, areaMap);
      if (withTangent) addCofactorDerivative(areaMapDerivative.fill(0), F, 1);
      for (let i = 0; i < dimension; i++) {
        const push =
          factor *
          (areaMap[3 * i] * force[0] + areaMap[3 * i + 1] * force[1] + areaMap[3 * i + 2] * force[2]);
        for (let a = 0; a < nodes.length; a++)
          residual[a * dimension + i] += push * kinematics.shapeValues[q][a];
        if (withTangent) scratch.tensors.set(gradientOfArea(i, force, thins), kinematics.tensorStart(i, q));
      }
    });
    if (!withTangent) return true;
    tangent.fill(0);
    // The forces hold the areas already, so the factor stands in for the points' volumes.
    scratch.volumes.fill(factor, 0, kinematics.paddedCount);
    for (let i = 0; i < dimension; i++) {
      routines.project(
        i,
        SHAPE_FUNCTIONS,
        nodes.length,
        tangent.byteOffset + 8 * i * layout.size,
        dimension * layout.size,
      );
    }
    return true;
  }
}

function nearest(points: readonly (readonly number[])[], [x, y]: readonly number[]): number {
  const distances = points.map((point) => Math.hypot(point[0] - x, point[1] - y));
  return distances.indexOf(Math.min(...distances));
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
