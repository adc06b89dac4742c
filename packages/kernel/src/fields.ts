import { nodeCount } from "@isochor/mesh";
import { determinant, tensor2, vonMises } from "@isochor/tensor";
import type { Body } from "./body.ts";
import { extrapolation } from "./extrapolation.ts";
import { FULL_STRESS, type Samples, sample, sampleCell, thins } from "./samples.ts";

/** What the body feels at a list of places. */
export interface FieldValues {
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

/** A sample is the six stresses, J and the deformed thickness. */
const WIDTH = 8;

export function recoverFields(body: Body, state: Float64Array): Fields {
  const { cells, dimension } = body.problem.mesh;
  const samples = sample(body, state);
  const { start, volume } = samples;
  const displacement = new Float64Array(volume.length * dimension);
  const atPoints = pack(samples);
  const atCells = new Float64Array(cells.length * WIDTH);
  const atNodes = new NodalAverage(body);
  for (const region of body.regions) {
    const toNodes = extrapolation(region.setting.cell, region.rule);
    region.cells.forEach((cell, index) => {
      const own = atPoints.subarray(start[cell] * WIDTH);
      atNodes.add(cell, own, toNodes);
      const whole = volume.subarray(start[cell], start[cell + 1]).reduce((sum, part) => sum + part);
      region.deform(index, state);
      region.points.forEach((point, q) => {
        for (let k = 0; k < WIDTH; k++)
          atCells[cell * WIDTH + k] += (point.volume / whole) * own[q * WIDTH + k];
        region.addDisplacement(point.xi, displacement, start[cell] + q, point.shapeValues);
      });
    });
  }
  return {
    points: { ...unpack(body, atPoints), ...samples, displacement },
    cells: unpack(body, atCells),
    nodes: unpack(body, atNodes.finish()),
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
  const atNodes = new NodalAverage(body);
  for (const region of body.regions.filter((region) => region.part === part)) {
    const toNodes = extrapolation(region.setting.cell, region.rule);
    const [stress, deformation, thickness] = [6, 9, 1].map(
      (width) => new Float64Array(width * region.points.length),
    );
    const own = { stress, deformation, thickness };
    region.cells.forEach((other, index) => {
      if (!cells[other].nodes.some((node) => nodes.includes(node))) return;
      sampleCell(region, index, state, own, 0);
      atNodes.add(other, pack(own), toNodes);
    });
  }
  const samples = atNodes.finish();
  const interpolate = (k: number): number =>
    nodes.reduce((sum, node, a) => sum + shapeValues[a] * samples[node * WIDTH + k], 0);
  return unpack(
    body,
    Float64Array.from({ length: WIDTH }, (_, k) => interpolate(k)),
  );
}

function pack({
  stress,
  deformation,
  thickness,
}: Pick<Samples, "stress" | "deformation" | "thickness">): Float64Array {
  const packed = new Float64Array((WIDTH * stress.length) / 6);
  const F = tensor2();
  for (let point = 0; 6 * point < stress.length; point++) {
    for (let k = 0; k < 6; k++) packed[point * WIDTH + k] = stress[6 * point + k];
    for (let k = 0; k < 9; k++) F[k] = deformation[9 * point + k];
    packed[point * WIDTH + 6] = determinant(F);
    packed[point * WIDTH + 7] = thickness?.[point] ?? 0;
  }
  return packed;
}

class NodalAverage {
  private readonly body: Body;
  private readonly sums: Float64Array;
  private readonly counts: Int32Array;

  constructor(body: Body) {
    this.body = body;
    this.counts = new Int32Array(nodeCount(body.problem.mesh));
    this.sums = new Float64Array(this.counts.length * WIDTH);
  }

  add(cell: number, samples: Float64Array, toNodes: number[][]): void {
    this.body.problem.mesh.cells[cell].nodes.forEach((node, a) => {
      this.counts[node]++;
      for (let q = 0; q < toNodes[a].length; q++) {
        for (let k = 0; k < WIDTH; k++) this.sums[node * WIDTH + k] += toNodes[a][q] * samples[q * WIDTH + k];
      }
    });
  }

  finish(): Float64Array {
    const samples = this.sums.map((sum, k) => sum / (this.counts[Math.floor(k / WIDTH)] || 1));
    // The cells around a node on the axis lie at every angle, where radial and hoop trade places.
    for (const node of this.body.axisNodes) {
      const at = node * WIDTH;
      samples[at] = samples[at + 2] = (samples[at] + samples[at + 2]) / 2;
      samples[at + 3] = 0;
    }
    return samples;
  }
}

function unpack({ problem }: Body, samples: Float64Array): FieldValues {
  const count = samples.length / WIDTH;
  const each = (value: (at: number) => number): Float64Array =>
    new Float64Array(count).map((_, place) => value(place * WIDTH));
  const full = tensor2();
  return {
    stress: new Float64Array(6 * count).map((_, k) => samples[Math.floor(k / 6) * WIDTH + (k % 6)]),
    pressure: each((at) => -(samples[at] + samples[at + 1] + samples[at + 2]) / 3),
    vonMises: each((at) => {
      for (let k = 0; k < 9; k++) full[k] = samples[at + FULL_STRESS[k]];
      return vonMises(full);
    }),
    volumeRatio: each((at) => samples[at + 6]),
    ...(thins(problem) && {
      thickness: each((at) => samples[at + 7]),
    }),
  };
}
