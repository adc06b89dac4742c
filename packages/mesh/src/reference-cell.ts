import { MeshError, quote } from "./errors.ts";
import { memoise } from "./memoise.ts";
import type { CellType } from "./mesh.ts";
import { combine, indexOfPoint, mean, type Point } from "./points.ts";
import { interval, serendipity, serendipityWedge, simplex, tensorProduct, wedge } from "./shape-functions.ts";
import { nodeParents, type Order, outlines, type Shape } from "./shapes.ts";

/** The types of cells and of their facets. */
export type ReferenceType = CellType | "line2" | "line3" | "line4" | "line5";

export interface ReferenceFacet {
  readonly type: ReferenceType;
  /** The cell's local nodes in the facet type's own order: anticlockwise round a 2D cell, outward by the right-hand rule in 3D. */
  readonly nodes: readonly number[];
}

export interface ReferenceCell<Type extends ReferenceType = ReferenceType> {
  readonly type: Type;
  readonly shape: Shape;
  readonly dimension: 1 | 2 | 3;
  readonly order: Order;
  /** Reference coordinates in VTK's order, vertices first: in the unit simplex, in [-1, 1]^d, or for a wedge in the unit triangle × [-1, 1]. */
  readonly nodes: readonly (readonly number[])[];
  readonly vertexCount: number;
  /** The type of the same shape with vertices only. */
  readonly linear: Type extends CellType ? CellType : "line2";
  /** None for a line. */
  readonly facets: readonly ReferenceFacet[];
  /** The shape functions, one a node. */
  values(xi: readonly number[]): Float64Array;
  /** Their derivatives, at `node * dimension + direction`. */
  gradients(xi: readonly number[]): Float64Array;
}

interface Definition {
  readonly shape: Shape;
  readonly order: Order;
  readonly nodeCount: number;
  readonly linear: CellType | "line2";
  /** A type for each shape of side. */
  readonly facets?: readonly ReferenceType[];
  readonly family: typeof simplex;
}

// biome-ignore format: a table
const definitions: Record<ReferenceType, Definition> = {
  line2: { shape: "line", order: 1, nodeCount: 2, linear: "line2", family: tensorProduct },
  line3: { shape: "line", order: 2, nodeCount: 3, linear: "line2", family: tensorProduct },
  line4: { shape: "line", order: 3, nodeCount: 4, linear: "line2", family: interval },
  line5: { shape: "line", order: 4, nodeCount: 5, linear: "line2", family: interval },
  tri3: { shape: "triangle", order: 1, nodeCount: 3, linear: "tri3", facets: ["line2"], family: simplex },
  tri6: { shape: "triangle", order: 2, nodeCount: 6, linear: "tri3", facets: ["line3"], family: simplex },
  tri10: { shape: "triangle", order: 3, nodeCount: 10, linear: "tri3", facets: ["line4"], family: simplex },
  tri15: { shape: "triangle", order: 4, nodeCount: 15, linear: "tri3", facets: ["line5"], family: simplex },
  quad4: { shape: "quadrilateral", order: 1, nodeCount: 4, linear: "quad4", facets: ["line2"], family: tensorProduct },
  quad8: { shape: "quadrilateral", order: 2, nodeCount: 8, linear: "quad4", facets: ["line3"], family: serendipity },
  quad9: { shape: "quadrilateral", order: 2, nodeCount: 9, linear: "quad4", facets: ["line3"], family: tensorProduct },
  tet4: { shape: "tetrahedron", order: 1, nodeCount: 4, linear: "tet4", facets: ["tri3"], family: simplex },
  tet10: { shape: "tetrahedron", order: 2, nodeCount: 10, linear: "tet4", facets: ["tri6"], family: simplex },
  hex8: { shape: "hexahedron", order: 1, nodeCount: 8, linear: "hex8", facets: ["quad4"], family: tensorProduct },
  hex20: { shape: "hexahedron", order: 2, nodeCount: 20, linear: "hex8", facets: ["quad8"], family: serendipity },
  hex27: { shape: "hexahedron", order: 2, nodeCount: 27, linear: "hex8", facets: ["quad9"], family: tensorProduct },
  wedge6: { shape: "wedge", order: 1, nodeCount: 6, linear: "wedge6", facets: ["tri3", "quad4"], family: wedge },
  wedge15: { shape: "wedge", order: 2, nodeCount: 15, linear: "wedge6", facets: ["tri6", "quad8"], family: serendipityWedge },
  wedge18: { shape: "wedge", order: 2, nodeCount: 18, linear: "wedge6", facets: ["tri6", "quad9"], family: wedge },
};

export const cellTypes: readonly CellType[] = Object.keys(definitions).filter(
  (type): type is CellType => !type.startsWith("line"),
);

const built = memoise((type: ReferenceType): ReferenceCell => {
  if (!Object.hasOwn(definitions, type)) {
    throw new MeshError(`${quote(type)} is not a cell type. Use one of ${cellTypes.join(", ")}.`);
  }
  const { shape, order, nodeCount, linear, facets = [], family } = definitions[type];
  const { vertices, sides } = outlines[shape];
  const corners = (indices: readonly number[]): Point[] => indices.map((vertex) => vertices[vertex]);
  const nodes = nodeParents(shape, order)
    .slice(0, nodeCount)
    .map((parents) => mean(corners(parents)));
  const dimension = vertices[0].length as 1 | 2 | 3;
  const functions = nodes.map((node) => family(node, order));
  return {
    type,
    shape,
    dimension,
    order,
    nodes,
    vertexCount: vertices.length,
    linear,
    facets: sides.map((side) => {
      const [facet] = facets.filter((own) => referenceCell(own).vertexCount === side.length);
      return {
        type: facet,
        nodes: placeNodes(facet, corners(side)).map((point) => indexOfPoint(nodes, point)),
      };
    }),
    values(xi) {
      const values = new Float64Array(nodeCount);
      for (let node = 0; node < nodeCount; node++) values[node] = functions[node](xi);
      return values;
    },
    gradients(xi) {
      const gradients = new Float64Array(nodeCount * dimension);
      for (let node = 0; node < nodeCount; node++) {
        for (let d = 0; d < dimension; d++) gradients[node * dimension + d] = functions[node](xi, d);
      }
      return gradients;
    },
  };
});

export function referenceCell(type: CellType): ReferenceCell<CellType>;
export function referenceCell(type: ReferenceType): ReferenceCell;
export function referenceCell(type: ReferenceType): ReferenceCell {
  return built(type);
}

/** The nodes of a straight-sided cell with these vertices. */
export function placeNodes(type: ReferenceType, vertices: readonly Point[]): Point[] {
  const { nodes, linear } = referenceCell(type);
  return nodes.map((xi) => combine(referenceCell(linear).values(xi), vertices));
}
