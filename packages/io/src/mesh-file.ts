// What each format's parser gives, so that describing a file and making a mesh of it are written once.

export interface ElementType {
  /** The shape and the node count, such as "tet10": for those that we solve on, the cell type. */
  readonly name: string;
  readonly dimension: number;
  readonly vertexCount: number;
  readonly nodeCount: number;
  /** For each node in VTK's order, its place in the file's; absent where they agree. */
  readonly vtkOrder?: readonly number[];
}

export interface Element {
  /** Its number in the file. */
  readonly tag: number;
  readonly type: ElementType;
  /** Indices into the file's nodes, in the file's order. */
  readonly nodes: readonly number[];
}

/** Groups of one name make one set. */
export interface Group {
  readonly name: string;
  readonly dimension: number;
  readonly elements: readonly Element[];
}

export interface MeshFile {
  readonly format: string;
  /** x, y and z of each node. */
  readonly coordinates: ArrayLike<number>;
  readonly elements: readonly Element[];
  readonly groups: readonly Group[];
  /** How to mend a file that cannot be solved on, in the terms of the program that made it. */
  readonly cures: {
    readonly noCells: string;
    readonly notFlat: string;
    cellType(name: string): string;
  };
}

const POINT: ElementType = { name: "point1", dimension: 0, vertexCount: 1, nodeCount: 1 };

export function point(tag: number, node: number): Element {
  return { tag, type: POINT, nodes: [node] };
}

/** A side of a cell, known by its vertices. */
export function face(tag: number, dimension: number, nodes: readonly number[]): Element {
  return {
    tag,
    type: { name: "face", dimension, vertexCount: nodes.length, nodeCount: nodes.length },
    nodes,
  };
}

export function inVtkOrder({ type, nodes }: Element): readonly number[] {
  return type.vtkOrder?.map((i) => nodes[i]) ?? nodes;
}
