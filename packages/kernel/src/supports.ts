import { type Frames, toGlobal, toLocal } from "./frames.ts";
import type { Constraint } from "./problem.ts";
import { AXES, extendBasis, unit } from "./vectors.ts";

/** A prescribed unknown. */
export interface Support {
  readonly constraint: Constraint;
  /** The constraint's direction, as a unit vector. */
  readonly along: readonly number[];
  /** That vector in its node's own axes, up to this unknown's. The supports of the others come just before this one. */
  readonly local: readonly number[];
}

/** What holds a body. */
export interface Supports {
  /** The prescribed unknowns, and the support of each. */
  readonly prescribed: Int32Array;
  readonly supports: readonly Support[];
  readonly frames: Frames;
}

const WHOLE = [1];

/** A constraint that later ones on its node already decide is dropped. */
export function supportsOf(constraints: readonly Constraint[], dimension: number): Supports {
  const slanted = new Map<number, Constraint[]>();
  for (const { node, direction } of constraints) if (typeof direction !== "number") slanted.set(node, []);
  const plain = AXES.slice(0, dimension).map((axis) => axis.slice(0, dimension));
  const held = new Map<number, Support>();
  for (const constraint of constraints) {
    const { node, direction } = constraint;
    if (slanted.has(node)) slanted.get(node)?.unshift(constraint);
    else
      held.set(node * dimension + Number(direction), {
        constraint,
        along: plain[Number(direction)],
        local: WHOLE,
      });
  }
  const axes = new Map<number, Float64Array>();
  for (const [node, own] of slanted) {
    const basis: number[][] = [];
    for (const constraint of own) {
      const along = unitAlong(constraint.direction, dimension);
      const local = extendBasis(basis, along);
      if (local) held.set(node * dimension + basis.length - 1, { constraint, along, local });
    }
    for (const axis of plain) extendBasis(basis, axis, 0.3);
    axes.set(node * dimension, Float64Array.from(basis.flat()));
  }
  return {
    prescribed: Int32Array.from(held.keys()),
    supports: [...held.values()],
    frames: { dimension, axes },
  };
}

export function unitAlong(direction: Constraint["direction"], dimension: number): number[] {
  return unit((typeof direction === "number" ? AXES[direction] : direction).slice(0, dimension));
}

/** Puts the prescribed unknowns of a state at their targets. */
export function impose({ prescribed, frames }: Supports, targets: Float64Array, state: Float64Array): void {
  const local = toLocal(frames, state);
  for (let k = 0; k < prescribed.length; k++) local[prescribed[k]] = targets[k];
  if (local !== state) state.set(toGlobal(frames, local));
}
