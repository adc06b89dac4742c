// A slack membrane stiffens as the cube of its deflection, so a tangent taken there says which way it moves, but may
// be wrong by many powers of ten in how far.
import type { Assembly } from "../assembly/assembly.ts";
import type { Body } from "../body.ts";

/** The forces at the end of an update may push back along it this many times as hard as they drew it on. */
const OVERSHOOT = 2;
const MOST_HALVINGS = 60;

export function isSlack({ regions }: Body): boolean {
  return regions.some(({ element }) => element.slack);
}

/** The share of an update that is worth taking. It must not move a prescribed unknown. */
export function usefulShare(
  assembly: Assembly,
  state: Float64Array,
  update: Float64Array,
  loadFactor: number,
): number {
  const resistance = (share: number): number => {
    const moved = state.map((x, k) => x + share * update[k]);
    if (assembly.evaluate(moved, loadFactor)) return Infinity;
    return assembly.residual.reduce((sum, force, k) => sum + force * update[k], 0);
  };
  const pull = -resistance(0);
  for (let halvings = 0; pull > 0 && halvings < MOST_HALVINGS; halvings++)
    if (resistance(2 ** -halvings) <= OVERSHOOT * pull) return 2 ** -halvings;
  return 1;
}
