import type { Mesh } from "@isochor/mesh";

/**
 * A cell in which the line between two nodes turns by over 90° from one state to the next; nothing if there is none.
 * Such a cell may have swung through its neighbours, to an equilibrium that has every volume positive.
 */
export function findOverturned(
  { cells, coordinates, dimension }: Mesh,
  before: Float64Array,
  after: Float64Array,
): number | undefined {
  const turns = (from: number, to: number): boolean => {
    let product = 0;
    for (let i = 0; i < dimension; i++) {
      const [a, b] = [dimension * from + i, dimension * to + i];
      const line = coordinates[b] - coordinates[a];
      product += (line + before[b] - before[a]) * (line + after[b] - after[a]);
    }
    return product < 0;
  };
  const cell = cells.findIndex(({ nodes }) =>
    nodes.some((node, a) => turns(node, nodes[(a + 1) % nodes.length])),
  );
  return cell < 0 ? undefined : cell;
}
