import { nodeCount } from "@isochor/mesh";
import type { Body } from "./body.ts";
import { extrapolation } from "./extrapolation.ts";
import { Packing } from "./packing.ts";
import { emptyReadings, type InternalValues, type Samples, sample, sampleCell } from "./samples.ts";

/** What the body feels at a list of places. */
export interface FieldValues extends InternalValues {
  /** Cauchy stress, six numbers a place: xx, yy, zz, xy, yz, xz. In axisymmetry zz is the hoop stress. */
  readonly stress: Float64Array;
  /** −tr σ / 3: positive in compression. */
  readonly pressure: Float64Array;
  readonly vonMises: Float64Array;
  /** J = det F. */
  readonly volumeRatio: Float64Array;
  /** The deformed thickness, in plane stress and on a surface. */
  readonly thickness?: Float64Array;
}

export interface Fields {
  readonly points: FieldValues & Samples & { readonly displacement: Float64Array };
  /** Each cell's mean over its reference volume. */
  readonly cells: FieldValues;
  /** Extrapolated from the points, and averaged over the cells around each node. */
  readonly nodes: FieldValues;
}

export function recoverFields(body: Body, state: Float64Array): Fields {
  const { cells, dimension } = body.problem.mesh;
  const samples = sample(body, state);
  const { start, volume } = samples;
  const displacement = new Float64Array(volume.length * dimension);
  const packing = new Packing(samples);
  const { width } = packing;
  const atPoints = packing.pack(samples);
  const atCells = new Float64Array(cells.length * width);
  const atNodes = new NodalAverage(body, width);
  for (const region of body.regions) {
    const toNodes = extrapolation(region.setting.cell, region.rule);
    region.cells.forEach((cell, index) => {
      const own = atPoints.subarray(start[cell] * width);
      atNodes.add(cell, own, toNodes);
      const whole = volume.subarray(start[cell], start[cell + 1]).reduce((sum, part) => sum + part);
      region.deform(index, state);
      region.points.forEach((point, q) => {
        for (let k = 0; k < width; k++)
          atCells[cell * width + k] += (point.volume / whole) * own[q * width + k];
        region.addDisplacement(point.xi, displacement, start[cell] + q, point.shapeValues);
      });
    });
  }
  return {
    points: { ...packing.unpack(atPoints), ...samples, displacement },
    cells: packing.unpack(atCells),
    nodes: packing.unpack(atNodes.finish()),
  };
}

/** The nodal fields at a place in a cell, averaged over that cell's own material only. */
export function fieldsAt(
  body: Body,
  state: Float64Array,
  cell: number,
  shapeValues: Float64Array,
): FieldValues {
  const { cells } = body.problem.mesh;
  const { nodes } = cells[cell];
  const part = body.regions.find((region) => region.cells.includes(cell))?.part;
  const packing = new Packing(emptyReadings(body, 1));
  const { width } = packing;
  const atNodes = new NodalAverage(body, width);
  for (const region of body.regions.filter((region) => region.part === part)) {
    const toNodes = extrapolation(region.setting.cell, region.rule);
    const own = emptyReadings(body, region.points.length);
    region.cells.forEach((other, index) => {
      if (!cells[other].nodes.some((node) => nodes.includes(node))) return;
      sampleCell(region, index, state, own, 0);
      atNodes.add(other, packing.pack(own), toNodes);
    });
  }
  const samples = atNodes.finish();
  const interpolate = (k: number): number =>
    nodes.reduce((sum, node, a) => sum + shapeValues[a] * samples[node * width + k], 0);
  return packing.unpack(Float64Array.from({ length: width }, (_, k) => interpolate(k)));
}

class NodalAverage {
  private readonly body: Body;
  private readonly width: number;
  private readonly sums: Float64Array;
  private readonly counts: Int32Array;

  constructor(body: Body, width: number) {
    this.width = width;
    this.body = body;
    this.counts = new Int32Array(nodeCount(body.problem.mesh));
    this.sums = new Float64Array(this.counts.length * width);
  }

  add(cell: number, samples: Float64Array, toNodes: number[][]): void {
    const { width } = this;
    this.body.problem.mesh.cells[cell].nodes.forEach((node, a) => {
      this.counts[node]++;
      for (let q = 0; q < toNodes[a].length; q++) {
        for (let k = 0; k < width; k++) this.sums[node * width + k] += toNodes[a][q] * samples[q * width + k];
      }
    });
  }

  finish(): Float64Array {
    const { width } = this;
    const samples = this.sums.map((sum, k) => sum / (this.counts[Math.floor(k / width)] || 1));
    // The cells around a node on the axis lie at every angle, where radial and hoop trade places.
    for (const node of this.body.axisNodes) {
      const at = node * width;
      samples[at] = samples[at + 2] = (samples[at] + samples[at + 2]) / 2;
      samples[at + 3] = 0;
    }
    return samples;
  }
}
