export type CellType =
  | "tri3"
  | "tri6"
  | "tri10"
  | "tri15"
  | "quad4"
  | "quad8"
  | "quad9"
  | "tet4"
  | "tet10"
  | "hex8"
  | "hex20"
  | "hex27"
  | "wedge6"
  | "wedge15"
  | "wedge18";

export interface Cell {
  readonly type: CellType;
  /** Node indices, from 0, in VTK's order. */
  readonly nodes: readonly number[];
}

/** One side of a cell: an edge of a triangle or a quadrilateral, a face of a solid. Its normal points out of that cell. */
export interface Facet {
  readonly cell: number;
  /** Index into the `facets` of the cell's reference cell. */
  readonly side: number;
}

/** A named part of a mesh. */
export interface MeshSet {
  /** Every node of the set, those of its facets and cells included, ascending. */
  readonly nodes: readonly number[];
  /** A facet between two cells is listed once. */
  readonly facets: readonly Facet[];
  readonly cells: readonly number[];
  /** End nodes of the set's lines in a 3D mesh, so that nodes added along them join the set. */
  readonly edges?: readonly (readonly [number, number])[];
}

/** Plain data: a mesh crosses to a worker as it is. Every node belongs to a cell. */
export interface Mesh {
  /** Of the space. Triangles and quadrilaterals in three dimensions make a surface. */
  readonly dimension: 2 | 3;
  /** `dimension` numbers a node. */
  readonly coordinates: Float64Array;
  readonly cells: readonly Cell[];
  readonly sets: ReadonlyMap<string, MeshSet>;
  /** The number that each cell has in the file it came from, for messages. */
  readonly cellLabels?: readonly number[];
}
