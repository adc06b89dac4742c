// What a result shows of itself, with no reference to compare it with.
import type { Samples } from "@isochor/kernel";
import { type CellType, eachNeighbourPair, isSurface, type Mesh } from "@isochor/mesh";
import { type CellStresses, cellStresses } from "./cell-stresses.ts";
import { hourglassing } from "./hourglass.ts";
import { smoothPressure } from "./smoothing.ts";
import { LEAST_STRAIN, squaredStrain } from "./strain.ts";

export interface Snapshot {
  readonly mesh: Mesh;
  /** The cells of each material. */
  readonly parts: readonly (readonly number[])[];
  readonly displacement: Float64Array;
  readonly samples: Samples;
}

/** Each is a root mean square over the material in which it is largest, and 0 for a smooth, fine solution. */
export interface Signs {
  /** The pressure's swing inside cells, beyond what their order can represent, over the stress. Locked cells have a large one. */
  readonly pressureNoise: number;
  /** The part of the cells' pressures that changes sign from each to the next, over the stress. */
  readonly checkerboard: number;
  /** In linear cells, the shear stress's variation inside them, or from one simplex or wedge to the next, over its size: how far cells are bent. */
  readonly bending: number;
  /** In quad4 and hex8 cells, the strain of a zigzag from node to node, over the true strain. */
  readonly hourglass: number;
}

/** A material whose stress is under this share of the largest is at rest. */
const AT_REST = 1e-6;

const FLAT_STRAIN: readonly CellType[] = ["tri3", "tet4", "wedge6"];

export function measureSigns(snapshot: Snapshot): Signs {
  const { mesh, parts, samples } = snapshot;
  const isStrained = samples.volume.some(
    (_, point) => squaredStrain(samples.deformation, 9 * point) > LEAST_STRAIN ** 2,
  );
  // A surface has no pressure of its own, and its stresses turn from cell to cell with its normal.
  if (!isStrained || isSurface(mesh)) {
    return { pressureNoise: 0, checkerboard: 0, bending: 0, hourglass: 0 };
  }
  const stresses = cellStresses(mesh, samples);
  const smoothed = smoothPressure(mesh, stresses.pressure, parts);
  const partOf = new Int32Array(mesh.cells.length);
  for (const [part, cells] of parts.entries()) for (const cell of cells) partOf[cell] = part;
  const pairs = parts.map((): number[] => []);
  eachNeighbourPair(mesh, (first, second) => {
    if (partOf[first] === partOf[second]) pairs[partOf[first]].push(first, second);
  });

  const measured = parts.map((cells, part) => measurePart(mesh, cells, pairs[part], stresses, smoothed));
  const least = AT_REST * Math.max(...measured.map(({ stress }) => stress));
  const worst = (sign: "pressureNoise" | "checkerboard" | "bending"): number =>
    Math.max(0, ...measured.filter(({ stress }) => stress > least).map((own) => own[sign] || 0));
  return {
    pressureNoise: worst("pressureNoise"),
    checkerboard: worst("checkerboard"),
    bending: worst("bending"),
    hourglass: Math.max(...parts.map((cells, part) => hourglassing(snapshot, cells, pairs[part]))),
  };
}

function measurePart(
  mesh: Mesh,
  cells: readonly number[],
  pairs: readonly number[],
  stresses: CellStresses,
  smoothed: Float64Array,
): Omit<Signs, "hourglass"> & { stress: number } {
  const { volume, pressure, deviator } = stresses;
  let [whole, shear, smooth, noise, bent] = [0, 0, 0, 0, 0];
  for (const cell of cells) {
    whole += volume[cell];
    shear += stresses.shear[cell];
    smooth += volume[cell] * smoothed[cell] ** 2;
    noise += stresses.pressureNoise[cell];
    bent += stresses.shearVariation[cell];
  }
  // A linear simplex has one strain, as a linear wedge has across its triangle, so it takes two to bend.
  const hasFlatStrain = (cell: number): boolean => FLAT_STRAIN.includes(mesh.cells[cell].type);
  // What smoothing takes from a smooth field has one sign over many cells, and so counts against this sum.
  let [alternation, jumps, weights] = [0, 0, 0];
  for (let k = 0; k < pairs.length; k += 2) {
    const a = pairs[k];
    const b = pairs[k + 1];
    const weight = volume[a] + volume[b];
    alternation -= weight * (pressure[a] - smoothed[a]) * (pressure[b] - smoothed[b]);
    weights += weight;
    if (!hasFlatStrain(a) || !hasFlatStrain(b)) continue;
    for (let i = 0; i < 6; i++) jumps += (weight * (deviator[6 * a + i] - deviator[6 * b + i]) ** 2) / 4;
  }
  if (jumps > 0) bent += (whole * jumps) / weights;
  const stress = Math.sqrt((shear + smooth) / whole);
  return {
    stress,
    pressureNoise: Math.sqrt(noise / whole) / stress,
    checkerboard: Math.sqrt(Math.max(0, alternation / weights)) / stress,
    bending: Math.sqrt(bent / (shear + AT_REST * smooth)),
  };
}
