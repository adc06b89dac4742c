import { repeatedCell, tangledCell } from "./describe.ts";
import { nodeDistance } from "./geometry.ts";
import type { Mesh } from "./mesh.ts";
import { dot, mean } from "./points.ts";
import { quadrature } from "./quadrature.ts";
import { referenceCell } from "./reference-cell.ts";
import { areaVector } from "./surface.ts";
import { TupleIndex } from "./tuple-index.ts";

/** Throws for a surface's cell that is tangled or repeated. Returns those that turn over only at a node. */
export function checkSurfaceCells(mesh: Mesh): number[] {
  const seen = new TupleIndex();
  return [...mesh.cells.keys()].filter((cell) => {
    const { type, nodes } = mesh.cells[cell];
    const reference = referenceCell(type);
    const first = seen.add(nodes, reference.vertexCount);
    if (first < cell) throw repeatedCell(mesh, cell, first);
    const normalAt = (xi: readonly number[]): number[] => areaVector(mesh, cell, xi);
    const normals = quadrature(reference.shape, 2 * reference.order + 1).points.map(normalAt);
    const roundOff = (1e-12 * nodeDistance(mesh, nodes[0], nodes[1]) ** 2) ** 2;
    if (normals.some((normal) => normals.some((other) => dot(normal, other) <= roundOff))) {
      throw tangledCell(mesh, cell, "its normal vanishes or turns over");
    }
    const middle = mean(normals);
    return reference.nodes.some((xi) => dot(normalAt(xi), middle) < -1e-12 * dot(middle, middle));
  });
}
