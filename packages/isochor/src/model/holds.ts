// What holds each node, as the stages change it.

import type { Constraint } from "@isochor/kernel";
import type { Mesh } from "@isochor/mesh";
import { dot } from "@isochor/tensor";
import { holdsOf, PARALLEL, Span, vectorOf } from "./bases.ts";
import type { CheckedConstraint } from "./checked.ts";
import type { AmplitudeSpec } from "./model.ts";
import { members } from "./selections.ts";

/** A load or a constraint as the last stage left it. */
export interface InForce<Entry> {
  readonly entry: Entry;
  readonly amplitude?: AmplitudeSpec;
  /** Its factor then; nothing if it is new in this stage. */
  readonly level?: number;
}

/** How a node is held in one direction. */
interface Held extends Omit<Constraint, "amplitude"> {
  /** Of a rotation: its angle at each factor. */
  angleAt?(factor: number): number;
}

/** Those of one node, or of its director. The kernel goes by their order where two decide the same. */
export type Holds = Map<string, InForce<Held>>;

export function hold(all: Map<string, Holds>, constraint: CheckedConstraint, mesh: Mesh): void {
  const { set, direction: bearing, displacement: given, amplitude, director } = constraint;
  members(mesh, set).nodes.forEach((node, place) => {
    const value = typeof given === "object" ? given[place] : given;
    const held: Holds = all.get(`${node} ${director}`) ?? new Map();
    all.set(`${node} ${director}`, held);
    for (const { key, direction, displacementAt } of holdsOf(bearing, node, mesh)) {
      if (value === "free") {
        release(held, vectorOf(direction));
        continue;
      }
      const earlier = held.get(key);
      held.delete(key);
      // A rotation goes on round its arc, and not along the chord.
      const from = amplitude ? 0 : (earlier?.entry.angleAt?.(earlier.level ?? 0) ?? 0);
      const angleAt = (factor: number): number => (value === "stay" ? from : from + (value - from) * factor);
      const turned =
        displacementAt &&
        ((factor: number, arm?: readonly number[]): number => displacementAt(angleAt(factor), arm));
      const displacement = value === "stay" ? undefined : (turned ?? value);
      held.set(key, {
        entry: { node, direction, director, displacement, angleAt: turned && angleAt },
        amplitude,
      });
    }
  });
}

/** Lets go of a direction, whichever basis it was held in. */
function release(held: Holds, free: readonly number[]): void {
  const rest = new Span();
  const slanting = [...held].flatMap(([key, { entry }]) => {
    const direction = vectorOf(entry.direction);
    const share = dot(direction, free);
    const across = direction.map((x, i) => x - share * free[i]);
    const isParallel = Math.hypot(...across) <= PARALLEL;
    if (isParallel) held.delete(key);
    else rest.add(direction);
    return isParallel || Math.abs(share) <= PARALLEL ? [] : { key, entry, across };
  });
  if (rest.add(free) === undefined) return;
  // Together they still hold it, so each keeps only its part across that direction, where it now is.
  for (const { key, entry, across } of slanting)
    held.set(key, { entry: { node: entry.node, director: entry.director, direction: across } });
}
