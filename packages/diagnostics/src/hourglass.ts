import type { Snapshot } from "./signs.ts";
import { LEAST_STRAIN, squaredStrain } from "./strain.ts";

/**
 * What is left of a linear cell's nodal displacements after their affine part has opposite signs in two neighbours,
 * at the nodes that they share, if the body is bent; and the same sign if the nodes zigzag. So the products of the
 * two add up to the zigzag alone. `pairs` lists neighbours, two by two.
 */
export function hourglassing(
  { mesh, displacement, samples }: Snapshot,
  cells: readonly number[],
  pairs: readonly number[],
): number {
  const { dimension, coordinates } = mesh;
  const { start, volume, deformation } = samples;
  const width = dimension * 2 ** dimension;
  const applies = (cell: number): boolean =>
    mesh.cells[cell].type === "quad4" || mesh.cells[cell].type === "hex8";
  const own = cells.filter(applies);
  if (own.length === 0) return 0;

  // As strains: over half the cell's size.
  const remainders = new Float64Array(width * mesh.cells.length);
  const F = new Float64Array(9);
  let strain = 0;
  for (const cell of own) {
    const { nodes } = mesh.cells[cell];
    let whole = 0;
    F.fill(0);
    for (let q = start[cell]; q < start[cell + 1]; q++) {
      whole += volume[q];
      for (let k = 0; k < 9; k++) F[k] += volume[q] * deformation[9 * q + k];
    }
    for (let k = 0; k < 9; k++) F[k] /= whole;
    strain += squaredStrain(F);

    // The diagonal from the first node is the size.
    const opposite = nodes[dimension === 2 ? 2 : 6];
    let diagonal = 0;
    for (let i = 0; i < dimension; i++)
      diagonal += (coordinates[opposite * dimension + i] - coordinates[nodes[0] * dimension + i]) ** 2;
    const half = Math.sqrt(diagonal / dimension) / 2;
    for (let i = 0; i < dimension; i++) {
      let sum = 0;
      for (let a = 0; a < nodes.length; a++) {
        const at = nodes[a] * dimension;
        let rest = coordinates[at + i] + displacement[at + i];
        for (let j = 0; j < dimension; j++) rest -= F[3 * i + j] * coordinates[at + j];
        remainders[cell * width + a * dimension + i] = rest / half;
        sum += rest / half;
      }
      for (let a = 0; a < nodes.length; a++)
        remainders[cell * width + a * dimension + i] -= sum / nodes.length;
    }
  }

  let [zigzag, pairCount] = [0, 0];
  for (let k = 0; k < pairs.length; k += 2) {
    if (!applies(pairs[k]) || !applies(pairs[k + 1])) continue;
    pairCount++;
    const first = mesh.cells[pairs[k]].nodes;
    const second = mesh.cells[pairs[k + 1]].nodes;
    let product = 0;
    for (let a = 0; a < first.length; a++) {
      const b = second.indexOf(first[a]);
      for (let i = 0; b >= 0 && i < dimension; i++) {
        product +=
          remainders[pairs[k] * width + a * dimension + i] *
          remainders[pairs[k + 1] * width + b * dimension + i];
      }
    }
    zigzag += Math.max(0, product) / 2 ** (dimension - 1);
  }
  return strain > LEAST_STRAIN ** 2 * own.length && pairCount > 0
    ? Math.sqrt(zigzag / pairCount / (strain / own.length))
    : 0;
}
