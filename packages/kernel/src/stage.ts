import { type Amplitude, FADE, type Factors, RAMP } from "./amplitude.ts";
import { type Body, constrain } from "./body.ts";
import { toGlobal, toLocal } from "./frames.ts";
import type { Load, Stage } from "./problem.ts";

/** Where the prescribed unknowns are to be. One that begins a stage off its amplitude closes the gap by the next point. */
export function prescribedValues({ unknowns, origin }: Body, factors: Factors): Float64Array {
  const { supports, frames } = unknowns;
  const fades = new Map<Amplitude, number>();
  const fadeOf = (amplitude: Amplitude): number =>
    factors([[0, 1], [amplitude[1][0], 0], ...(amplitude[1][0] < 1 ? [[1, 0] as const] : [])]);
  const targets = new Float64Array(supports.length);
  supports.forEach(({ constraint: { node, displacement, amplitude = RAMP }, along, local }, k) => {
    let value = along.reduce((sum, x, i) => sum + x * origin[node * frames.dimension + i], 0);
    if (displacement !== undefined) {
      const at =
        typeof displacement === "number" ? (factor: number): number => factor * displacement : displacement;
      if (!fades.has(amplitude)) fades.set(amplitude, fadeOf(amplitude));
      value = at(factors(amplitude)) + (value - at(amplitude[0][1])) * (fades.get(amplitude) as number);
    }
    const last = local.length - 1;
    for (let i = 0; i < last; i++) value -= local[i] * targets[k - last + i];
    targets[k] = value / local[last];
  });
  return targets;
}

export function amplitudesOf({ constraints, loads = [], moves = [] }: Stage): Set<Amplitude> {
  return new Set([...constraints, ...loads, ...moves].map(({ amplitude = RAMP }) => amplitude));
}

/** The body in its next stage. The reaction of a constraint that has gone fades through it, so that nothing jumps. */
export function enter(body: Body, stage: Stage, state: Float64Array, reaction: Float64Array): Body {
  const next = constrain(body, stage);
  const { prescribed, frames } = next.unknowns;
  const { dimension } = frames;
  const local = toLocal(frames, reaction.slice());
  for (const unknown of prescribed) local[unknown] = 0;
  const released = toGlobal(frames, local);
  const fading = [...new Set(body.unknowns.supports.map(({ constraint }) => constraint.node))].map(
    (node): Load => ({
      nodes: [node],
      force: [...released.subarray(node * dimension, (node + 1) * dimension)],
      amplitude: FADE,
    }),
  );
  body.contact.settle();
  return { ...next, problem: { ...next.problem, loads: [...(stage.loads ?? []), ...fading] }, origin: state };
}
