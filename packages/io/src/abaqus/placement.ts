import { cross, dot, type Vector3 } from "@isochor/tensor";
import { type Block, errorAt, fieldsOf, type Line, real } from "./blocks.ts";

type Vector = readonly number[];
export type Placement = (position: Vector) => Vector;

export const IN_PLACE: Placement = (position) => position;

const AXES = [0, 1, 2];

/** An instance is moved by its first data line, and then turned about the axis from a to b of its second. */
export function placementOf({ data: [first, second] }: Block): Placement {
  const [shift] = pointsOn(first);
  const [a, b, [degrees]] = pointsOn(second);
  const move: Placement = (position) => AXES.map((i) => position[i] + shift[i]);
  if (degrees === 0) return move;
  const axis = unit(minus(b, a), second, "the axis's two points are the same. Give two points along it.");
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  return (position) => {
    const arm = minus(move(position), a);
    const along = dot(axis, arm);
    const across = cross(axis, arm);
    return AXES.map((i) => a[i] + cos * arm[i] + sin * across[i] + (1 - cos) * along * axis[i]);
  };
}

/** *SYSTEM gives its origin a, then b on its x axis, then c in its x-y plane. Without c, z stays; without b, so does x. */
export function systemOf({ data: [first, second] }: Block): Placement {
  if (!first) return IN_PLACE;
  const [[a, b], [c]] = [first, second].map(pointsOn);
  const fault = "these points do not fix the axes. Give the origin, a point on x, and one in the x-y plane.";
  const ahead = fieldsOf(first).length > 3 ? minus(b, a) : [1, 0, 0];
  const z = second ? unit(cross(ahead, minus(c, a)), first, fault) : [0, 0, 1];
  const y = unit(cross(z, ahead), first, fault);
  const x = cross(y, z);
  return ([u, v, w]) => AXES.map((i) => a[i] + u * x[i] + v * y[i] + w * z[i]);
}

/** A line's numbers in threes, with zero for those left out. */
function pointsOn(line?: Line): Vector[] {
  const fields = line ? fieldsOf(line) : [];
  return [0, 3, 6].map((start) => AXES.map((i) => (line ? real(fields[start + i], line) : 0)));
}

function minus(a: Vector, b: Vector): Vector {
  return AXES.map((i) => a[i] - b[i]);
}

function unit(vector: Vector3, line: Line, fault: string): Vector {
  const length = Math.hypot(vector[0], vector[1], vector[2]);
  if (length === 0) throw errorAt(line, fault);
  return Array.from(vector, (x) => x / length);
}
