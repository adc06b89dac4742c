import { type Mesh, nodeCount } from "@isochor/mesh";

export interface Piece {
  /** One of its cells, for messages. */
  readonly cell: number;
  readonly nodes: readonly number[];
}

/** Disjoint sets of the numbers from 0, each named by one of its members. */
export class Groups {
  private readonly parent: Int32Array;

  constructor(count: number) {
    this.parent = new Int32Array(count).map((_, member) => member);
  }

  root(member: number): number {
    const { parent } = this;
    let at = member;
    while (parent[at] !== at) at = parent[at] = parent[parent[at]];
    return at;
  }

  join(first: number, second: number): void {
    this.parent[this.root(second)] = this.root(first);
  }
}

/** Splits some of a mesh's cells into the groups that share no node. */
export function pieces(mesh: Mesh, cells: readonly number[]): Piece[] {
  const groups = new Groups(nodeCount(mesh));
  for (const cell of cells) {
    const { nodes } = mesh.cells[cell];
    for (const node of nodes) groups.join(nodes[0], node);
  }

  const found = new Map<number, { cell: number; nodes: number[] }>();
  const seen = new Uint8Array(nodeCount(mesh));
  for (const cell of cells) {
    for (const node of mesh.cells[cell].nodes) {
      if (seen[node]) continue;
      seen[node] = 1;
      const piece = found.get(groups.root(node)) ?? { cell, nodes: [] };
      found.set(groups.root(node), piece);
      piece.nodes.push(node);
    }
  }
  return [...found.values()];
}
