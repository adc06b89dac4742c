import { referenceCell } from "@isochor/mesh";
import { cross, dot, spin } from "@isochor/tensor";
import { type Amplitude, type Factors, RAMP } from "../amplitude.ts";
import type { Body } from "../body.ts";
import { surfacePoints } from "../cells/surface.ts";
import type { LiveLoad, Patch } from "./live-load.ts";

interface BentEdge extends Patch {
  readonly amplitude: Amplitude;
  /** The moment on each of the edge's nodes, which are the cell's. */
  readonly moments: readonly (readonly [localNode: number, moment: readonly number[]])[];
}

/** A moment M about a fixed axis. A director d turns by d × δd / |d|², so the force on it is M × d / |d|². */
export class EdgeMoments implements LiveLoad<BentEdge> {
  readonly patches: BentEdge[] = [];
  private readonly regions: Body["regions"];

  constructor({ problem, regions }: Body) {
    this.regions = regions;
    for (const load of problem.loads ?? []) {
      if (!("moment" in load)) continue;
      const { amplitude = RAMP } = load;
      for (const facet of load.facets) {
        const region = regions.findIndex(({ cells }) => cells.includes(facet.cell));
        const points = surfacePoints(problem, facet);
        const { nodes } = referenceCell(problem.mesh.cells[facet.cell].type).facets[facet.side];
        const moments = nodes.map((node, a) => {
          const length = points.reduce(
            (sum, { shapeValues, area }) => sum + shapeValues[a] * Math.hypot(...area),
            0,
          );
          return [node, load.moment.map((x) => length * x)] as const;
        });
        this.patches.push({ region, index: regions[region].cells.indexOf(facet.cell), amplitude, moments });
      }
    }
  }

  apply(patch: BentEdge, state: Float64Array, factors: Factors, withTangent: boolean): boolean {
    const region = this.regions[patch.region];
    const { directors, values, residual, tangent, layout } = region;
    region.moveTo(patch.index);
    region.displace(state);
    residual.fill(0);
    if (withTangent) tangent.fill(0);
    for (const [node, moment] of patch.moments) {
      const at = layout.displacements + 3 * node;
      const d = [0, 1, 2].map((i) => directors[3 * node + i] + values[at + i]);
      const scaled = moment.map((x) => (factors(patch.amplitude) * x) / dot(d, d));
      const [force, turn] = [cross(scaled, d), spin(scaled)];
      for (let i = 0; i < 3; i++) {
        residual[at + i] = -force[i];
        for (let j = 0; withTangent && j < 3; j++)
          tangent[(at + i) * layout.size + at + j] = (2 * force[i] * d[j]) / dot(d, d) - turn[3 * i + j];
      }
    }
    return true;
  }
}
