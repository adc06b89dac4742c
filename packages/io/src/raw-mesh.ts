import {
  type Cell,
  type CellType,
  type Facet,
  type Mesh,
  type MeshSet,
  matchFacets,
  meshSet,
} from "@isochor/mesh";
import { uncollapse } from "./collapsed.ts";

/** A point, line, face or cell that a file puts in a set. */
export interface Member {
  readonly dimension: number;
  /** Indices into the file's nodes, vertices first. */
  readonly nodes: readonly number[];
  readonly vertexCount: number;
}

/** A mesh as files hold it, whatever their format: with unused nodes, and facets known by their nodes. */
export interface RawMesh {
  /** Of the cells, and of the space that they lie in. */
  readonly dimension: 2 | 3;
  readonly space: 2 | 3;
  /** x, y and z of each node. */
  readonly coordinates: ArrayLike<number>;
  readonly cells: readonly {
    readonly type: CellType;
    readonly nodes: readonly number[];
    readonly label: number;
  }[];
  /** For each set, indices into `cells`, and its members of lower dimension. */
  readonly sets: ReadonlyMap<
    string,
    { readonly cells: readonly number[]; readonly members: readonly Member[] }
  >;
}

/** Keeps the nodes that cells use, in the file's order. The others get the index -1. */
function usedNodes({ space, coordinates, cells }: RawMesh): { index: Int32Array; kept: Float64Array } {
  const index = new Int32Array(coordinates.length / 3).fill(-1);
  for (const { nodes } of cells) for (const node of nodes) index[node] = 0;
  const kept: number[] = [];
  for (let node = 0; node < index.length; node++) {
    if (index[node] < 0) continue;
    index[node] = kept.length / space;
    for (let d = 0; d < space; d++) kept.push(coordinates[3 * node + d]);
  }
  return { index, kept: Float64Array.from(kept) };
}

/** Members that do not lie on the cells are dropped, and so is a set that is left empty. */
export function buildMesh(raw: RawMesh): Mesh {
  const { dimension } = raw;
  const { index, kept } = usedNodes(raw);
  const renumber = (nodes: readonly number[]): number[] => nodes.map((node) => index[node]);
  const cells = raw.cells.map(({ type, nodes }): Cell => uncollapse({ type, nodes: renumber(nodes) }));
  const sets = new Map<string, MeshSet>();
  const mesh = {
    dimension: raw.space,
    coordinates: kept,
    cells,
    sets,
    cellLabels: raw.cells.map(({ label }) => label),
  };

  const isSide = (member: Member): boolean => member.dimension === dimension - 1;
  const vertices = ({ nodes, vertexCount }: Member): number[] => [
    ...new Set(renumber(nodes.slice(0, vertexCount))),
  ];
  const isCollapsedSide = (member: Member): boolean => isSide(member) && vertices(member).length < dimension;
  const isAttached = (member: Member): boolean =>
    member.nodes.every((node) => index[node] >= 0) && !isCollapsedSide(member);
  const sides = [...raw.sets.values()].flatMap(({ members }) => members.filter(isSide).filter(isAttached));
  const facetOf = new Map<Member, Facet | undefined>(
    matchFacets(mesh, sides.map(vertices)).map((facet, i) => [sides[i], facet]),
  );

  for (const [name, parts] of raw.sets) {
    const members = parts.members.filter(isAttached);
    const lines = dimension === 3 ? members.filter((member) => member.dimension === 1) : [];
    const set = meshSet(mesh, {
      nodes: members.flatMap(({ nodes }) => renumber(nodes)),
      facets: [...new Set(members.flatMap((member) => facetOf.get(member) ?? []))],
      cells: [...new Set(parts.cells)],
      edges: lines.map(({ nodes }) => [index[nodes[0]], index[nodes[1]]]),
    });
    if (set.nodes.length > 0) sets.set(name, set);
  }
  return mesh;
}
