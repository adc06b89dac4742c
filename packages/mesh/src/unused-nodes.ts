import { nodeCount } from "./geometry.ts";
import type { Mesh, MeshSet } from "./mesh.ts";

/** Takes the nodes that no cell has out of the mesh and its sets. The others keep their order. */
export function dropUnusedNodes(mesh: Mesh): Mesh {
  const used = new Uint8Array(nodeCount(mesh));
  for (const { nodes } of mesh.cells) for (const node of nodes) used[node] = 1;
  let count = 0;
  const index = Int32Array.from(used, (isUsed) => (isUsed ? count++ : -1));
  const renumber = (nodes: readonly number[]): number[] =>
    nodes.filter((node) => used[node]).map((node) => index[node]);
  const carry = (set: MeshSet): MeshSet => ({
    ...set,
    nodes: renumber(set.nodes),
    ...(set.edges && { edges: set.edges.map(([start, end]) => [index[start], index[end]]) }),
  });
  return {
    ...mesh,
    coordinates: mesh.coordinates.filter((_, k) => used[Math.floor(k / mesh.dimension)]),
    cells: mesh.cells.map(({ type, nodes }) => ({ type, nodes: renumber(nodes) })),
    sets: new Map([...mesh.sets].map(([name, set]) => [name, carry(set)])),
  };
}
