// The directions in which a constraint holds each node.
import type { Mesh } from "@isochor/mesh";
import { cross, dot, rotation } from "@isochor/tensor";
import type { Axis, Bearing } from "./checked.ts";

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
