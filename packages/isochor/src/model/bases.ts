// The directions in which a constraint holds each node.
import type { Mesh } from "@isochor/mesh";
import { cross, dot, rotation } from "@isochor/tensor";
import type { Axis, Bearing } from "./checked.ts";

/** Directions that are closer than this are one. */
export const PARALLEL = 1e-6;

/** How one node is held in one direction. */
export interface Hold {
  /** The same for a later constraint that takes this one's place. */
  readonly key: string;
  readonly direction: number | readonly number[];
  /** The displacement that the constraint's value stands for: the node's, or that of the tip of its director. */
  displacementAt?(value: number, director?: readonly number[]): number;
}

export function holdsOf(bearing: Bearing, node: number, { dimension, coordinates }: Mesh): Hold[] {
  if (typeof bearing === "number") return [{ key: `${node} ${bearing}`, direction: bearing }];
  const key = `${node} ${JSON.stringify(bearing)}`;
  if ("along" in bearing) return [{ key, direction: bearing.along }];
  const position = [0, 1, 2].map((i) => (i < dimension ? coordinates[dimension * node + i] : 0));
  const arm = armOf(bearing, position);
  const { axis, component } = bearing;
  const isOnAxis = Math.hypot(...arm) <= 1e-7 * Math.hypot(...position, ...bearing.through);
  if (component !== "rotation" && !isOnAxis)
    return [{ key, direction: component === "radial" ? arm : [...cross(axis, arm)] }];
  // A node on the axis has no radial or hoop direction, and stays on the axis.
  return squareTo(axis).map((direction, k) => ({
    key: `${key} ${k}`,
    direction,
    displacementAt(angle, turning = arm) {
      const turn = rotation(axis, component === "rotation" ? angle : 0);
      return direction.reduce((sum, x, i) => sum + x * (dot(turn.subarray(3 * i), turning) - turning[i]), 0);
    },
  }));
}

function armOf({ axis, through }: Axis, position: readonly number[]): number[] {
  const offset = position.map((x, i) => x - through[i]);
  return offset.map((x, i) => x - dot(offset, axis) * axis[i]);
}

export function unit(vector: readonly number[]): number[] {
  return vector.map((x) => x / Math.hypot(...vector));
}

/** Two unit vectors; about z, they are x and y. */
function squareTo(axis: readonly number[]): number[][] {
  const first = unit([...cross(Math.abs(axis[1]) < 0.7 ? [0, 1, 0] : [0, 0, 1], axis)]);
  return [first, [...cross(axis, first)]];
}

export function vectorOf(direction: Hold["direction"]): number[] {
  return unit([0, 1, 2].map((i) => (typeof direction === "number" ? Number(i === direction) : direction[i])));
}

/** The directions in which a node is held, and how far it is moved along them. */
export class Span {
  /** Orthonormal in their first three numbers. The fourth is the displacement. */
  private readonly rows: number[][] = [];

  /** Takes in a unit direction. If the others decide it already, returns the displacement that they give it. */
  add(direction: readonly number[], displacement = 0): number | undefined {
    const rest = this.rows.reduce(
      (left, row) => left.map((x, i) => x - dot(left, row) * row[i]),
      [...direction, displacement],
    );
    const length = Math.hypot(...rest.slice(0, 3));
    if (length <= PARALLEL) return displacement - rest[3];
    this.rows.push(rest.map((x) => x / length));
    return undefined;
  }
}
