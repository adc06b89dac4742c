// Curved surfaces, each cut down to x, y, z ≥ 0 by its planes of symmetry. Mid-nodes lie on the true surface.
import { MeshError, quote } from "./errors.ts";
import { nodeCount, position } from "./geometry.ts";
import { checkGrid, checkLength, grid } from "./grid.ts";
import type { Cell, CellType, Mesh, MeshSet } from "./mesh.ts";
import { referenceCell } from "./reference-cell.ts";
import { select } from "./select.ts";

export interface SphereOptions {
  readonly radius: number;
  /** Along each of the three edges: an even number. */
  readonly divisions: number;
  readonly cell: CellType;
}

export interface CylinderOptions {
  readonly radius: number;
  readonly height: number;
  /** Hoop and axial. */
  readonly divisions: readonly number[];
  readonly cell: CellType;
}

export interface TorusOptions {
  /** The least and the greatest distance from the axis. */
  readonly inner: number;
  readonly outer: number;
  /** Round the axis, and round the tube. */
  readonly divisions: readonly number[];
  readonly cell: CellType;
}

function checkSurfaceGrid(
  generator: string,
  cell: CellType,
  divisions: readonly number[],
  lengths: Record<string, number>,
): void {
  if (referenceCell(cell).dimension !== 2) {
    throw new MeshError(
      `${generator}: this is a surface, so cell must be a triangle or a quadrilateral, such as quad4, not ${quote(cell)}.`,
    );
  }
  checkGrid(generator, cell, divisions);
  for (const [argument, value] of Object.entries(lengths)) checkLength(generator, argument, value);
}

/** The cosine and sine of a share of a right angle. Sines alone put both ends exactly on the axes. */
function quadrant(share: number): number[] {
  return [1 - share, share].map((part) => Math.sin((Math.PI / 2) * part));
}

/** A quarter of a tube about z, with the edges `xmin`, `ymin`, `zmin` and `zmax`. */
export function cylinder({ radius, height, divisions, cell }: CylinderOptions): Mesh {
  checkSurfaceGrid("cylinder", cell, divisions, { radius, height });
  return grid({
    cell,
    divisions,
    dimension: 3,
    place: (i, j) => [...quadrant(i / divisions[0]).map((x) => radius * x), height * (j / divisions[1])],
    sides: ["ymin", "xmin", "zmin", "zmax"],
  });
}

/** An eighth of a torus about z, with the edges `xmin`, `ymin` and, both in z = 0, `bore` and `outside`. */
export function torus({ inner, outer, divisions, cell }: TorusOptions): Mesh {
  checkSurfaceGrid("torus", cell, divisions, { inner, outer });
  if (outer <= inner)
    throw new MeshError(`torus: outer must be greater than inner (${inner}), not ${outer}.`);
  if (divisions[1] < 2) throw new MeshError("torus: give 2 or more divisions round the tube.");
  return grid({
    cell,
    divisions,
    dimension: 3,
    place(i, j) {
      const [cos, sin] = quadrant(j / divisions[1]);
      const radius = outer * cos ** 2 + inner * sin ** 2;
      return [...quadrant(i / divisions[0]).map((x) => radius * x), (outer - inner) * cos * sin];
    },
    sides: ["ymin", "xmin", "outside", "bore"],
  });
}

/** An octant, with the edges `xmin`, `ymin` and `zmin`: three faces of a cube, projected at equal angles. */
export function sphere({ radius, divisions, cell }: SphereOptions): Mesh {
  if (!(divisions > 0 && divisions % 2 === 0))
    throw new MeshError(`sphere: divisions must be a positive even number, not ${quote(divisions)}.`);
  const half = divisions / 2;
  checkSurfaceGrid("sphere", cell, [half, 3 * half], { radius });
  const face = grid({ cell, divisions: [half, half], place: (i, j) => [i / half, j / half], sides: [] });
  const numbers = new Map<string, number>();
  const coordinates: number[] = [];
  const nodeAt = (onCube: readonly number[]): number => {
    if (!numbers.has(`${onCube}`)) {
      numbers.set(`${onCube}`, numbers.size);
      const ray = onCube.map((x) => Math.tan((Math.PI / 4) * x));
      coordinates.push(...ray.map((x) => radius * (x / Math.hypot(...ray))));
    }
    return numbers.get(`${onCube}`) as number;
  };
  const cells = [0, 1, 2].flatMap((turn) => {
    const own = Array.from({ length: nodeCount(face) }, (_, node) =>
      nodeAt([0, 1, 2].map((axis) => [...position(face, node), 1][(axis + turn) % 3])),
    );
    return face.cells.map(({ type, nodes }): Cell => ({ type, nodes: nodes.map((node) => own[node]) }));
  });
  const sets = new Map<string, MeshSet>();
  const mesh: Mesh = { dimension: 3, coordinates: Float64Array.from(coordinates), cells, sets };
  for (const axis of "xyz") {
    const { nodes, facets } = select(mesh, { [axis]: 0 });
    sets.set(`${axis}min`, { nodes, facets, cells: [] });
  }
  return mesh;
}
