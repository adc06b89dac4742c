import { nodeCount } from "./geometry.ts";
import type { Cell, CellType, Mesh, MeshSet } from "./mesh.ts";
import { indexOfPoint, type Point, referenceRoundOff } from "./points.ts";
import { placeNodes, referenceCell } from "./reference-cell.ts";
import { enclosed, enclosedEdges, meshSet } from "./sets.ts";
import { TupleIndex } from "./tuple-index.ts";

/** How to replace a cell by others. */
export interface Pattern {
  readonly type: CellType;
  /** Every node of the children; the parent's own come first. */
  readonly points: readonly {
    /** The parent's shape functions there. */
    readonly values: Float64Array;
    /** The parent's vertices that span the edge, face or cell that it is on, with their weights out of `whole`. */
    readonly support: readonly { readonly vertex: number; readonly weight: number }[];
  }[];
  /** Each child's nodes, as indices into `points`. */
  readonly children: readonly (readonly number[])[];
  /** The children's sides that make up each side of the parent. */
  readonly sides: readonly (readonly { readonly child: number; readonly side: number }[])[];
}

type Edge = readonly [number, number];

/** Makes whole numbers of the sixths and eighths on a triangle, and of the sixteenths on a quadrilateral. */
const whole = 48;

/** Children of the given type, each given by its vertices in the parent's reference coordinates. */
export function pattern(
  parent: CellType,
  type: CellType,
  childVertices: readonly (readonly Point[])[],
): Pattern {
  const reference = referenceCell(parent);
  const places = [...reference.nodes];
  const children = childVertices.map((vertices) =>
    placeNodes(type, vertices).map((xi) => {
      const known = indexOfPoint(places, xi);
      return known >= 0 ? known : places.push(xi) - 1;
    }),
  );
  const points = places.map((xi) => ({
    // Nodes off a side must have no say at all in the points on it.
    values: reference.values(xi).map((value) => (Math.abs(value) < referenceRoundOff ? 0 : value)),
    support: Array.from(referenceCell(reference.linear).values(xi), (value, vertex) => ({
      vertex,
      weight: Math.round(whole * value),
    })).filter(({ weight }) => weight > 0),
  }));
  const sides = reference.facets.map((parentSide) => {
    const onSide = (point: number): boolean =>
      points[point].support.every(({ vertex }) => parentSide.nodes.includes(vertex));
    return children.flatMap((nodes, child) =>
      referenceCell(type).facets.flatMap((facet, side) =>
        facet.nodes.every((local) => onSide(nodes[local])) ? { child, side } : [],
      ),
    );
  });
  return { type, points, children, sides };
}

/** Neighbours agree on a node that they share, because they give it the same weights on the same vertices. */
function term(vertex: number, weight: number): number {
  return vertex * whole + weight;
}

/** Replaces each cell by its pattern's children. Nodes keep their indices, and sets their extent. */
export function subdivide(mesh: Mesh, patternOf: (cell: Cell) => Pattern): Mesh {
  const { dimension } = mesh;
  const coordinates = Array.from(mesh.coordinates);
  const addNode = (parentNodes: readonly number[], values: Float64Array): number => {
    for (let d = 0; d < dimension; d++) {
      // Summing offsets keeps a coordinate exact across a flat side.
      const base = mesh.coordinates[parentNodes[values.findIndex((value) => value > 0)] * dimension + d];
      let offset = 0;
      for (let i = 0; i < values.length; i++) {
        offset += values[i] * (mesh.coordinates[parentNodes[i] * dimension + d] - base);
      }
      coordinates.push(base + offset);
    }
    return coordinates.length / dimension - 1;
  };

  const shared = new TupleIndex();
  const sharedNodes: number[] = [];
  const key = new Int32Array(4);
  const patterns = mesh.cells.map(patternOf);
  const firstChild: number[] = [];
  const cells: Cell[] = [];
  const cellLabels: number[] = [];
  for (const [parent, { nodes }] of mesh.cells.entries()) {
    const { type, points, children } = patterns[parent];
    const pointNodes = points.map(({ values, support }, point) => {
      if (support.length === 1 || support.length > key.length) return nodes[point] ?? addNode(nodes, values);
      for (let i = 0; i < support.length; i++) key[i] = term(nodes[support[i].vertex], support[i].weight);
      const number = shared.add(key, support.length);
      sharedNodes[number] ??= nodes[point] ?? addNode(nodes, values);
      return nodes[point] ?? sharedNodes[number];
    });
    firstChild.push(cells.length);
    for (const child of children) {
      cells.push({ type, nodes: child.map((point) => pointNodes[point]) });
      cellLabels.push(mesh.cellLabels?.[parent] ?? parent + 1);
    }
  }

  const sets = new Map<string, MeshSet>();
  const result = { dimension, coordinates: Float64Array.from(coordinates), cells, sets, cellLabels };
  const nodeAlong = ([start, end]: Edge, weight: number): number | undefined =>
    sharedNodes[shared.find([term(start, whole - weight), term(end, weight)], 2)];
  const nodesAlong = (edge: Edge): number[] => {
    const steps = 2 * referenceCell(cells[0].type).order;
    return Array.from(
      { length: steps - 1 },
      (_, k) => nodeAlong(edge, (whole * (k + 1)) / steps) ?? [],
    ).flat();
  };
  const halves = (edge: Edge): Edge[] => {
    const middle = nodeAlong(edge, whole / 2);
    return middle === undefined
      ? [edge]
      : [
          [edge[0], middle],
          [middle, edge[1]],
        ];
  };
  const carry = (set: MeshSet): MeshSet =>
    meshSet(result, {
      nodes: set.nodes.concat(set.edges?.flatMap(nodesAlong) ?? []),
      facets: set.facets.flatMap(({ cell, side }) =>
        patterns[cell].sides[side].map(({ child, side }) => ({ cell: firstChild[cell] + child, side })),
      ),
      cells: set.cells.flatMap((cell) => patterns[cell].children.map((_, child) => firstChild[cell] + child)),
      edges: cells.length > mesh.cells.length ? set.edges?.flatMap(halves) : set.edges,
    });
  for (const [name, set] of mesh.sets) {
    if (set.facets.length > 0 || set.cells.length > 0 || set.edges?.length) {
      sets.set(name, carry(set));
    } else {
      const inside = new Uint8Array(nodeCount(mesh));
      for (const node of set.nodes) inside[node] = 1;
      const { nodes } = carry({ ...enclosed(mesh, inside), edges: enclosedEdges(mesh, inside) });
      sets.set(name, { ...set, nodes });
    }
  }
  return result;
}
