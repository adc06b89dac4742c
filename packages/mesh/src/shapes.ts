export type Shape = "line" | "triangle" | "quadrilateral" | "tetrahedron" | "hexahedron" | "wedge";

/** Only lines and triangles go above 2. */
export type Order = 1 | 2 | 3 | 4;

type Rows = readonly (readonly number[])[];

/** A shape's parts in VTK's order, which is also the order of the nodes that lie on them. */
interface Outline {
  readonly vertices: Rows;
  readonly edges: Rows;
  /** Vertices of each side, ordered so that its normal points outward. */
  readonly sides: Rows;
}

// biome-ignore format: one row a kind of part
export const outlines: Record<Shape, Outline> = {
  line: { vertices: [[-1], [1]], edges: [[0, 1]], sides: [] },
  triangle: {
    vertices: [[0, 0], [1, 0], [0, 1]],
    edges: [[0, 1], [1, 2], [2, 0]],
    sides: [[0, 1], [1, 2], [2, 0]],
  },
  quadrilateral: {
    vertices: [[-1, -1], [1, -1], [1, 1], [-1, 1]],
    edges: [[0, 1], [1, 2], [2, 3], [3, 0]],
    sides: [[0, 1], [1, 2], [2, 3], [3, 0]],
  },
  tetrahedron: {
    vertices: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]],
    edges: [[0, 1], [1, 2], [2, 0], [0, 3], [1, 3], [2, 3]],
    sides: [[0, 1, 3], [1, 2, 3], [2, 0, 3], [0, 2, 1]],
  },
  hexahedron: {
    vertices: [[-1, -1, -1], [1, -1, -1], [1, 1, -1], [-1, 1, -1], [-1, -1, 1], [1, -1, 1], [1, 1, 1], [-1, 1, 1]],
    edges: [[0, 1], [1, 2], [2, 3], [3, 0], [4, 5], [5, 6], [6, 7], [7, 4], [0, 4], [1, 5], [2, 6], [3, 7]],
    sides: [[0, 4, 7, 3], [1, 2, 6, 5], [0, 1, 5, 4], [3, 7, 6, 2], [0, 3, 2, 1], [4, 5, 6, 7]],
  },
  wedge: {
    vertices: [[0, 0, -1], [1, 0, -1], [0, 1, -1], [0, 0, 1], [1, 0, 1], [0, 1, 1]],
    edges: [[0, 1], [1, 2], [2, 0], [3, 4], [4, 5], [5, 3], [0, 3], [1, 4], [2, 5]],
    sides: [[0, 2, 1], [3, 4, 5], [0, 1, 4, 3], [1, 2, 5, 4], [2, 0, 3, 5]],
  },
};

export function isSimplex(shape: Shape): boolean {
  return shape === "triangle" || shape === "tetrahedron";
}

/**
 * For each node that a cell of this shape and order can have, the vertices that it is the mean of.
 * A vertex is repeated to draw the node towards it.
 */
export function nodeParents(shape: Shape, order: Order): Rows {
  const { vertices, edges, sides } = outlines[shape];
  const all = vertices.map((_, vertex) => vertex);
  const alongEdges = edges.flatMap(([start, end]) =>
    Array.from({ length: order - 1 }, (_, node) =>
      Array.from({ length: order }, (_, i) => (i <= node ? end : start)),
    ),
  );
  const inside = order === 4 ? all.map((vertex) => [...all, vertex]) : [all];
  return [
    ...all.map((vertex) => [vertex]),
    ...alongEdges,
    ...sides.filter((side) => side.length === 4),
    ...inside,
  ];
}
