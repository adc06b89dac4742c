import { type Amplitude, FADE, type Factors, RAMP } from "./amplitude.ts";
import { type Body, constrain } from "./body.ts";
import type { Load, Stage } from "./problem.ts";

/** Where the prescribed unknowns are to be. One that begins a stage off its amplitude closes the gap by the next point. */
export function prescribedValues({ unknowns, origin }: Body, factors: Factors): Float64Array {
  const fades = new Map<Amplitude, number>();
  const fadeOf = (amplitude: Amplitude): number =>
    factors([[0, 1], [amplitude[1][0], 0], ...(amplitude[1][0] < 1 ? [[1, 0] as const] : [])]);
  return Float64Array.from(unknowns.held, ({ displacement, amplitude = RAMP }, k) => {
    const start = origin[unknowns.prescribed[k]];
    if (displacement === undefined) return start;
    if (!fades.has(amplitude)) fades.set(amplitude, fadeOf(amplitude));
    const gap = start - displacement * amplitude[0][1];
    return displacement * factors(amplitude) + gap * (fades.get(amplitude) as number);
  });
}

export function amplitudesOf({ constraints, loads = [] }: Stage): Set<Amplitude> {
  return new Set([...constraints, ...loads].map(({ amplitude = RAMP }) => amplitude));
}

/** The body in its next stage. The reaction of a constraint that has gone fades through it, so that nothing jumps. */
export function enter(body: Body, stage: Stage, state: Float64Array, reaction: Float64Array): Body {
  const next = constrain(body, stage);
  const { dimension } = body.problem.mesh;
  const fading = [...body.unknowns.prescribed]
    .filter((unknown) => next.unknowns.equation[unknown] >= 0)
    .map(
      (unknown): Load => ({
        nodes: [Math.floor(unknown / dimension)],
        force: [0, 1, 2].map((i) => (i === unknown % dimension ? reaction[unknown] : 0)),
        amplitude: FADE,
      }),
    );
  return { ...next, problem: { ...next.problem, loads: [...(stage.loads ?? []), ...fading] }, origin: state };
}
