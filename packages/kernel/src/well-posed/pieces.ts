import { type Mesh, nodeCount } from "@isochor/mesh";

export interface Piece {
  /** One of its cells, for messages. */
  readonly cell: number;
  readonly nodes: readonly number[];
}

/** Splits some of a mesh's cells into the groups that share no node. */
export function pieces(mesh: Mesh, cells: readonly number[]): Piece[] {
  const parent = Int32Array.from({ length: nodeCount(mesh) }, (_, node) => node);
  const root = (start: number): number => {
    let node = start;
    while (parent[node] !== node) node = parent[node] = parent[parent[node]];
    return node;
  };
  for (const cell of cells) {
    const { nodes } = mesh.cells[cell];
    for (const node of nodes) parent[root(node)] = root(nodes[0]);
  }

  const found = new Map<number, { cell: number; nodes: number[] }>();
  const seen = new Uint8Array(parent.length);
  for (const cell of cells) {
    for (const node of mesh.cells[cell].nodes) {
      if (seen[node]) continue;
      seen[node] = 1;
      const piece = found.get(root(node)) ?? { cell, nodes: [] };
      found.set(root(node), piece);
      piece.nodes.push(node);
    }
  }
  return [...found.values()];
}
