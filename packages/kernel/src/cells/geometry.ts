import {
  type Facet,
  type Mesh,
  type Quadrature,
  quadrature,
  type ReferenceCell,
  referenceCell,
} from "@isochor/mesh";
import { cofactor, identity, type Tensor2, tensor2 } from "@isochor/tensor";
import type { Problem } from "../problem.ts";
import { Kinematics } from "./kinematics.ts";

export function standardQuadrature({ shape, order }: ReferenceCell): Quadrature {
  return quadrature(shape, 2 * order);
}

export function gatherCoordinates(mesh: Mesh, cell: number, out: Float64Array): Float64Array {
  const { dimension, coordinates } = mesh;
  const { nodes } = mesh.cells[cell];
  for (let a = 0; a < nodes.length; a++) {
    for (let i = 0; i < dimension; i++) out[a * dimension + i] = coordinates[nodes[a] * dimension + i];
  }
  return out;
}

const jacobian = identity();
const adjugate = tensor2();

/**
 * Writes what `Kinematics.moveTo` reads: a point's volume, its radius, and the shape functions'
 * gradients in the undeformed cell. Returns cof(dX/dξ) times the depth, which maps areas.
 */
export function measure(
  point: Kinematics,
  weight: number,
  coordinates: Float64Array,
  thickness: number,
  out: Float64Array,
  start: number,
): Tensor2 {
  const { dimension, nodeCount, shapeValues, shapeGradients } = point;
  jacobian.fill(0);
  if (dimension === 2) jacobian[8] = 1;
  let radius = 0;
  for (let a = 0; a < nodeCount; a++) {
    radius += shapeValues[a] * coordinates[a * dimension];
    for (let i = 0; i < dimension; i++) {
      for (let j = 0; j < dimension; j++) {
        jacobian[3 * i + j] += coordinates[a * dimension + i] * shapeGradients[a * dimension + j];
      }
    }
  }
  cofactor(jacobian, adjugate);
  const size = jacobian[0] * adjugate[0] + jacobian[1] * adjugate[1] + jacobian[2] * adjugate[2];
  for (let a = 0; a < nodeCount; a++) {
    for (let i = 0; i < dimension; i++) {
      let sum = 0;
      for (let j = 0; j < dimension; j++) sum += adjugate[3 * i + j] * shapeGradients[a * dimension + j];
      out[start + 2 + a * dimension + i] = sum / size;
    }
  }
  const depth = dimension === 3 ? 1 : point.axisymmetric ? 2 * Math.PI * radius : thickness;
  out[start] = weight * size * depth;
  out[start + 1] = radius;
  for (let k = 0; k < 9; k++) adjugate[k] *= depth;
  return adjugate;
}

export interface SurfacePoint {
  /** Of the cell that the facet belongs to. */
  readonly kinematics: Kinematics;
  /** The outward normal times the reference area that the point stands for. */
  readonly area: readonly number[];
}

export function surfacePoints({ mesh, analysis, thickness = 1 }: Problem, facet: Facet): SurfacePoint[] {
  const cell = referenceCell(mesh.cells[facet.cell].type);
  const side = referenceCell(cell.facets[facet.side].type);
  const sideNodes = cell.facets[facet.side].nodes.map((node) => cell.nodes[node]);
  const coordinates = gatherCoordinates(
    mesh,
    facet.cell,
    new Float64Array(cell.nodes.length * cell.dimension),
  );
  const inCell = (weightOf: (node: number) => number): number[] =>
    sideNodes[0].map((_, i) => sideNodes.reduce((sum, node, a) => sum + weightOf(a) * node[i], 0));

  const { points, weights } = quadrature(side.shape, 2 * side.order + 1);
  return points.map((eta, q) => {
    const [values, gradients] = [side.values(eta), side.gradients(eta)];
    const s = inCell((a) => gradients[a * side.dimension]);
    const t = side.dimension === 2 ? inCell((a) => gradients[2 * a + 1]) : [0, 0, 1];
    s[2] ??= 0;
    const normal = [s[1] * t[2] - s[2] * t[1], s[2] * t[0] - s[0] * t[2], s[0] * t[1] - s[1] * t[0]];

    const kinematics = new Kinematics(
      cell,
      analysis,
      inCell((a) => values[a]),
    );
    const geometry = new Float64Array(kinematics.geometrySize);
    const map = measure(kinematics, 0, coordinates, thickness, geometry, 0);
    kinematics.moveTo(geometry, 0);
    const area = [0, 3, 6].map((i) => weights[q] * normal.reduce((sum, n, j) => sum + map[i + j] * n, 0));
    return { kinematics, area };
  });
}
