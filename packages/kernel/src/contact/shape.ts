import { dot, type Tensor2, tensor2 } from "@isochor/tensor";

type Vector = readonly number[];

/** A rigid shape. Vectors have three components, and directions unit length. */
export type ObstacleShape =
  /** The body is on the side that the normal points to. */
  | { readonly point: Vector; readonly normal: Vector }
  /** A sphere, or with an axis a cylinder. The body is outside it, unless it is hollow. */
  | { readonly centre: Vector; readonly radius: number; readonly axis?: Vector; readonly hollow?: boolean };

/** A point beside a shape. */
export class Nearness {
  /** Negative inside the shape. */
  gap = 0;
  /** The gradient of the gap, and that gradient's own. */
  readonly normal = new Float64Array(3);
  readonly curvature: Tensor2 = tensor2();

  measure(shape: ObstacleShape, position: Float64Array): this {
    const { normal, curvature } = this;
    if ("normal" in shape) {
      normal.set(shape.normal);
      curvature.fill(0);
      this.gap = dot(normal, position) - dot(normal, shape.point);
      return this;
    }
    const { centre, radius, axis = [0, 0, 0], hollow } = shape;
    const along = dot(axis, position) - dot(axis, centre);
    for (let i = 0; i < 3; i++) normal[i] = position[i] - centre[i] - along * axis[i];
    const distance = Math.hypot(normal[0], normal[1], normal[2]);
    const side = hollow ? -1 : 1;
    this.gap = side * (distance - radius);
    for (let i = 0; i < 3; i++) normal[i] *= side / distance;
    for (let k = 0; k < 9; k++) {
      const [i, j] = [Math.floor(k / 3), k % 3];
      curvature[k] = (side * (Number(i === j) - normal[i] * normal[j] - axis[i] * axis[j])) / distance;
    }
    return this;
  }
}

/** A straight way may go this much deeper into a round shape than its ends are, in radii: the chord of a 50° slide. */
const CHORD = 0.1;

/** Whether the straight way between two points goes through a sphere or a cylinder. */
export function goesThrough(shape: ObstacleShape, from: Float64Array, to: Float64Array): boolean {
  if ("normal" in shape || shape.hollow) return false;
  const { centre, radius, axis = [0, 0, 0] } = shape;
  const [start, end] = [from, to].map((position) => {
    const along = dot(axis, position) - dot(axis, centre);
    return centre.map((x, i) => position[i] - x - along * axis[i]);
  });
  const way = end.map((x, i) => x - start[i]);
  const share = -dot(start, way) / dot(way, way);
  if (!(share > 0 && share < 1)) return false;
  const nearest = Math.hypot(...start.map((x, i) => x + share * way[i]));
  return nearest < Math.min(radius, Math.hypot(...start), Math.hypot(...end)) - CHORD * radius;
}
