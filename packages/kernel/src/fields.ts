import { nodeCount } from "@isochor/mesh";
import { determinant, tensor2, vonMises } from "@isochor/tensor";
import type { Body } from "./body.ts";
import type { Region } from "./cells/region.ts";
import { extrapolation } from "./extrapolation.ts";

/** What the body feels at a list of places. */
export interface FieldValues {
  /** Cauchy stress, six numbers a place: xx, yy, zz, xy, yz, xz. In axisymmetry zz is the hoop stress. */
  readonly stress: Float64Array;
  /** −tr σ / 3: positive in compression. */
  readonly pressure: Float64Array;
  readonly vonMises: Float64Array;
  /** J = det F. */
  readonly volumeRatio: Float64Array;
  /** The deformed thickness, in plane stress. */
  readonly thickness?: Float64Array;
}

export interface Fields {
  /** At the quadrature points. Those of cell c run from `start[c]` to `start[c + 1]`. */
  readonly points: FieldValues & { readonly start: Int32Array; readonly coordinates: Float64Array };
  /** Each cell's mean over its reference volume. */
  readonly cells: FieldValues;
  /** Extrapolated from the points, and averaged over the cells around each node. */
  readonly nodes: FieldValues;
}

/** A sample is the six stresses, J and the thickness stretch. */
const WIDTH = 8;
/** Where the six stresses sit in a tensor, and the other way round. */
export const STRESS_ENTRIES = [0, 4, 8, 1, 5, 2];
export const FULL_STRESS = [0, 3, 5, 3, 1, 4, 5, 4, 2];

export function recoverFields(body: Body, state: Float64Array): Fields {
  const { cells, dimension } = body.problem.mesh;
  const start = new Int32Array(cells.length + 1);
  for (const region of body.regions) for (const cell of region.cells) start[cell + 1] = region.points.length;
  for (let cell = 0; cell < cells.length; cell++) start[cell + 1] += start[cell];

  const coordinates = new Float64Array(start[cells.length] * dimension);
  const atPoints = new Float64Array(start[cells.length] * WIDTH);
  const atCells = new Float64Array(cells.length * WIDTH);
  const atNodes = new NodalAverage(body);
  for (const region of body.regions) {
    const sampler = new Sampler(region);
    region.cells.forEach((cell, index) => {
      const samples = sampler.sample(index, state);
      atPoints.set(samples, start[cell] * WIDTH);
      atNodes.add(cell, sampler);
      const volume = region.points.reduce((sum, point) => sum + point.volume, 0);
      const nodePositions = region.coordinates;
      region.points.forEach((point, q) => {
        for (let k = 0; k < WIDTH; k++)
          atCells[cell * WIDTH + k] += (point.volume / volume) * samples[q * WIDTH + k];
        for (let k = 0; k < nodePositions.length; k++) {
          const share = point.shapeValues[Math.floor(k / dimension)] * nodePositions[k];
          coordinates[(start[cell] + q) * dimension + (k % dimension)] += share;
        }
      });
    });
  }
  return {
    points: { ...unpack(body, atPoints), start, coordinates },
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
    const sampler = new Sampler(region);
    region.cells.forEach((other, index) => {
      if (!cells[other].nodes.some((node) => nodes.includes(node))) return;
      sampler.sample(index, state);
      atNodes.add(other, sampler);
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

class Sampler {
  readonly samples: Float64Array;
  readonly toNodes: number[][];
  private readonly region: Region;
  private readonly stress = tensor2();

  constructor(region: Region) {
    this.region = region;
    this.samples = new Float64Array(region.points.length * WIDTH);
    this.toNodes = extrapolation(region.setting.cell);
  }

  sample(index: number, state: Float64Array): Float64Array {
    const { region, samples, stress } = this;
    region.deform(index, state);
    region.withTangent = false;
    region.points.forEach((point, q) => {
      region.element.stress(point, stress, region);
      for (let k = 0; k < 6; k++) samples[q * WIDTH + k] = stress[STRESS_ENTRIES[k]];
      samples[q * WIDTH + 6] = determinant(point.F);
      samples[q * WIDTH + 7] = point.F[8];
    });
    return samples;
  }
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

  add(cell: number, { samples, toNodes }: Sampler): void {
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
    ...(problem.analysis === "plane-stress" && {
      thickness: each((at) => (problem.thickness ?? 1) * samples[at + 7]),
    }),
  };
}
