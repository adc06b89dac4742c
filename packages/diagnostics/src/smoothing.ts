import { type Mesh, nodeCount, referenceCell } from "@isochor/mesh";

/**
 * Averages cell pressures at the vertices and back, which cancels a checkerboard (Lee, Gresho and Sani 1979).
 * Each of `parts` lists the cells of one material: a pressure may truly jump between them.
 */
export function smoothPressure(
  mesh: Mesh,
  pressure: Float64Array,
  parts: readonly (readonly number[])[] = [[...mesh.cells.keys()]],
): Float64Array {
  const smoothed = pressure.slice();
  const [sums, counts] = [0, 1].map(() => new Float64Array(nodeCount(mesh)));
  for (const cells of parts) {
    sums.fill(0);
    counts.fill(0);
    for (const cell of cells) {
      const { type, nodes } = mesh.cells[cell];
      for (let a = 0, end = referenceCell(type).vertexCount; a < end; a++) {
        sums[nodes[a]] += pressure[cell];
        counts[nodes[a]]++;
      }
    }
    for (const cell of cells) {
      let sum = 0;
      let weight = 0;
      // A vertex of this cell alone has nothing to average with.
      for (const node of mesh.cells[cell].nodes) {
        if (counts[node] < 2) continue;
        sum += sums[node] / counts[node];
        weight++;
      }
      if (weight > 0) smoothed[cell] = sum / weight;
    }
  }
  return smoothed;
}
