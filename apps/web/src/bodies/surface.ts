import { bounds, isSurface, type Mesh, type ReferenceType, referenceCell } from "@isochor/mesh";
import { type Angles, anglesOf, facesOf } from "@isochor/report/internal/projection";
import { cross, dot } from "@isochor/tensor";

/** What can be seen of a mesh from any side. */
export interface Surface {
  /** Three for each node, whatever the mesh's dimension. */
  readonly coordinates: Float32Array;
  readonly faces: readonly {
    readonly cell: number;
    readonly type: ReferenceType;
    readonly nodes: readonly number[];
  }[];
  /** The nodes along each edge of its rim or of a crease. */
  readonly outline: readonly (readonly number[])[];
  /** Nothing for a plane body. */
  readonly angles?: Angles;
  /** Whether its faces are seen from behind too. */
  readonly isOpen: boolean;
  readonly box: Box;
}

export interface Box {
  readonly min: readonly number[];
  readonly max: readonly number[];
}

/** The cosine of the least angle that makes a crease. */
const CREASE = 0.8;

export function inSpace(values: Float64Array, dimension: number): Float32Array {
  return new Float32Array((3 * values.length) / dimension).map((_, k) =>
    k % 3 < dimension ? values[Math.floor(k / 3) * dimension + (k % 3)] : 0,
  );
}

export function boxOf(mesh: Mesh, coordinates = mesh.coordinates): Box {
  const { min, max } = bounds({ ...mesh, coordinates });
  return { min: [...min, 0].slice(0, 3), max: [...max, 0].slice(0, 3) };
}

export function surfaceOf(mesh: Mesh): Surface {
  const coordinates = inSpace(mesh.coordinates, mesh.dimension);
  const faces = facesOf(mesh);
  const edges = new Map<string, { nodes: number[]; normal: number[] }>();
  for (const { type, nodes } of faces) {
    const [a, b, c] = nodes.slice(0, 3).map((node) => coordinates.subarray(3 * node, 3 * node + 3));
    const area = cross(
      b.map((x, i) => x - a[i]),
      c.map((x, i) => x - a[i]),
    );
    const normal = Array.from(area, (x) => x / Math.hypot(...area));
    for (const facet of referenceCell(type).facets) {
      const [start, end, ...middle] = facet.nodes.map((local) => nodes[local]);
      const key = `${Math.min(start, end)} ${Math.max(start, end)}`;
      const other = edges.get(key);
      if (!other) edges.set(key, { nodes: [start, ...middle, end], normal });
      else if (Math.abs(dot(normal, other.normal)) > CREASE) edges.delete(key);
    }
  }
  return {
    coordinates,
    faces,
    outline: [...edges.values()].map(({ nodes }) => nodes),
    angles: mesh.dimension === 3 ? anglesOf(mesh) : undefined,
    isOpen: mesh.dimension === 2 || isSurface(mesh),
    box: boxOf(mesh),
  };
}
