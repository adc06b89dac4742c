// A slack body's path leaves rest with no rise of the load, and its tangent there has no scale. So arc length takes
// its first step by the load, and its ranges from a secant.
import { factorsAt } from "../amplitude.ts";
import { prescribedValues } from "../stage.ts";
import type { Corrector } from "./corrector.ts";
import type { Station } from "./path.ts";
import { isSlack, usefulLength } from "./slack.ts";
import type { Stepper } from "./stepper.ts";

/** A slack body is measured at the load that bulges it by this share of its size, or at the full load if that is less. */
const BULGE = 0.1;

/** The load factor at which to measure a slack body, and the secant to there; nothing for any other body. */
export function slackStart(
  stepper: Stepper,
  corrector: Corrector,
  { steps, load: end = 1 }: { readonly steps: number; readonly load?: number },
  size: number,
): { load: number; secant: Station } | undefined {
  const { body, last, newton } = stepper;
  const rate = isSlack(body) ? corrector.tangent(last) : undefined;
  const [from, to] = [0, 1].map((loadFactor) => prescribedValues(body, factorsAt(loadFactor)));
  let load = Math.min(1, end);
  if (!rate || from.some((value, k) => value !== to[k]) || !(load > 0)) return undefined;
  const times = (factor: number): Float64Array => rate.state.map((x) => factor * x);
  const reach = (load: number): number => usefulLength(newton.assembly, last.state, times(load), load);
  while (reach(load) * load * stepper.largest(rate.state) > BULGE * size) load /= 2;
  const length = reach(load);
  const isTaut = length === 1 && reach(load / steps) === 1;
  stepper.restore();
  return isTaut ? undefined : { load, secant: { loadFactor: 1, state: times(length) } };
}
