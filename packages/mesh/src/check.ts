import { checkSurfaceCells } from "./check-surface.ts";
import { checkConformity } from "./conformity.ts";
import { describeCell, tangledCell } from "./describe.ts";
import { memoise } from "./memoise.ts";
import type { CellType, Facet, Mesh } from "./mesh.ts";
import { cellsToTurnOver } from "./orient.ts";
import { checkOverlaps } from "./overlaps.ts";
import { determinant, indexOfPoint } from "./points.ts";
import { quadrature } from "./quadrature.ts";
import { referenceCell } from "./reference-cell.ts";
import { isSimplex } from "./shapes.ts";
import { isSurface } from "./surface.ts";
import { validate } from "./validate.ts";

const positive = 1;
const negative = 2;
const zero = 4;

/** Shape function gradients at the points where Jacobians are checked. */
const samples = memoise((type: CellType): { gauss: Float64Array[]; nodes: Float64Array[] } => {
  const { shape, order, nodes, gradients } = referenceCell(type);
  const isAffine = order === 1 && isSimplex(shape);
  return {
    gauss: quadrature(shape, isAffine ? 0 : 2 * order + 1).points.map(gradients),
    nodes: isAffine ? [] : nodes.map(gradients),
  };
});

/** Gives the union of the signs that a cell's Jacobian takes at some points. */
function signFinder(mesh: Mesh): (nodes: readonly number[], points: readonly Float64Array[]) => number {
  const { dimension, coordinates } = mesh;
  const jacobian = new Float64Array(dimension * dimension);
  const offsets = new Float64Array(27 * dimension);
  return (nodes, points) => {
    const length = nodes.length * dimension;
    for (let n = 0; n < nodes.length; n++) {
      for (let d = 0; d < dimension; d++) {
        offsets[n * dimension + d] =
          coordinates[nodes[n] * dimension + d] - coordinates[nodes[0] * dimension + d];
      }
    }
    let signs = 0;
    for (let q = 0; q < points.length; q++) {
      const gradients = points[q];
      let largest = 0;
      for (let i = 0; i < dimension; i++) {
        for (let j = 0; j < dimension; j++) {
          let sum = 0;
          for (let at = 0; at < length; at += dimension) sum += offsets[at + i] * gradients[at + j];
          jacobian[i * dimension + j] = sum;
          largest = Math.max(largest, Math.abs(sum));
        }
      }
      const volume = determinant(jacobian);
      const roundOff = 1e-12 * largest * largest * (dimension === 3 ? largest : 1);
      signs |= volume > roundOff ? positive : volume < -roundOff ? negative : zero;
    }
    return signs;
  };
}

/** Where each node and side goes when the first two reference coordinates swap. It is its own inverse. */
const reflection = memoise((type: CellType): { nodes: number[]; sides: number[] } => {
  const reference = referenceCell(type);
  const nodes = reference.nodes.map(([x, y, ...rest]) => indexOfPoint(reference.nodes, [y, x, ...rest]));
  const sides = reference.facets.map((facet) =>
    reference.facets.findIndex((other) => other.nodes.every((node) => facet.nodes.includes(nodes[node]))),
  );
  return { nodes, sides };
});

function reflect(mesh: Mesh, mirrored: Uint8Array): Mesh {
  const cells = mesh.cells.map((cell, index) =>
    mirrored[index]
      ? { ...cell, nodes: reflection(cell.type).nodes.map((local) => cell.nodes[local]) }
      : cell,
  );
  const move = ({ cell, side }: Facet): Facet => ({
    cell,
    side: mirrored[cell] ? reflection(cells[cell].type).sides[side] : side,
  });
  const sets = new Map([...mesh.sets].map(([name, set]) => [name, { ...set, facets: set.facets.map(move) }]));
  return { ...mesh, cells, sets };
}

function distortionWarning(mesh: Mesh, cells: readonly number[]): string {
  const listed = cells.slice(0, 3).map((cell) => describeCell(mesh, cell));
  const rest = cells.length > listed.length ? ` and ${cells.length - listed.length} more` : "";
  const subject = cells.length === 1 ? `Cell ${listed[0]} is` : `Cells ${listed.join(", ")}${rest} are`;
  return `${subject} badly distorted: the Jacobian is negative at a node, though not at the Gauss points. Results there are less accurate; remesh to improve them.`;
}

function checkSurface(mesh: Mesh): { mesh: Mesh; warnings: string[] } {
  const distorted = checkSurfaceCells(mesh);
  const turned = cellsToTurnOver(mesh);
  const count = turned.reduce((sum, isTurned) => sum + isTurned, 0);
  const warnings = distorted.length > 0 ? [distortionWarning(mesh, distorted)] : [];
  if (count === 0) return { mesh, warnings };
  warnings.push(
    `${count} of the surface's ${turned.length} cells were turned over, so that every normal points to its convex side, or on a flat sheet to +z (failing that +y, or +x). A positive pressure pushes that way.`,
  );
  return { mesh: reflect(mesh, turned), warnings };
}

/**
 * Checks a mesh from any source, and renumbers clockwise or mirrored cells so that all Jacobians are positive,
 * or on a surface so that all normals point outward.
 * Throws a `MeshError` for malformed data, for a cell that is tangled, folded over a neighbour or repeated, and for
 * faces that do not conform.
 */
export function checkMesh(mesh: Mesh): { mesh: Mesh; warnings: string[] } {
  validate(mesh);
  if (isSurface(mesh)) return checkSurface(mesh);
  const signsOf = signFinder(mesh);
  const mirrored = new Uint8Array(mesh.cells.length);
  const distorted: number[] = [];
  for (let cell = 0; cell < mesh.cells.length; cell++) {
    const { type, nodes } = mesh.cells[cell];
    const points = samples(type);
    const sign = signsOf(nodes, points.gauss);
    if (sign !== positive && sign !== negative) {
      const fault = sign & positive && sign & negative ? "changes sign" : "is zero";
      throw tangledCell(mesh, cell, `its Jacobian ${fault}`);
    }
    if (sign === negative) mirrored[cell] = 1;
    if (signsOf(nodes, points.nodes) & ~(sign | zero)) distorted.push(cell);
  }
  const upright = mirrored.includes(1) ? reflect(mesh, mirrored) : mesh;
  checkOverlaps(upright, mirrored);
  checkConformity(upright);
  return { mesh: upright, warnings: distorted.length > 0 ? [distortionWarning(mesh, distorted)] : [] };
}
