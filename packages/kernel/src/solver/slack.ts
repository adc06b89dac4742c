// A slack membrane stiffens as the cube of its deflection, so a tangent taken there says which way it moves, but may
// be wrong by many powers of ten in how far.
import type { Assembly } from "../assembly/assembly.ts";
import type { Body } from "../body.ts";

/** The forces at the end of an update may push back along it this many times as hard as they drew it on. */
const OVERSHOOT = 2;
/** An update that changes them by less than this share has met too little stiffness. */
const UNMET = 0.5;
const LONGEST = 2 ** 60;

export function isSlack({ regions }: Body): boolean {
  return regions.some(({ element }) => element.slack);
}

/** The multiple of an update that is worth taking: 1 if the tangent was sound. It must move no prescribed unknown. */
export function usefulLength(
  assembly: Assembly,
  state: Float64Array,
  update: Float64Array,
  loadFactor: number,
): number {
  const work = (length: number): number => {
    const moved = state.map((x, k) => x + length * update[k]);
    if (assembly.evaluate(moved, loadFactor)) return Infinity;
    return assembly.residual.reduce((sum, force, k) => sum + force * update[k], 0);
  };
  const pull = -work(0);
  if (!(pull > 0)) return 1;
  let length = 1;
  // Newton's method comes down on a cubic safely from above.
  if (Math.abs(work(1) / pull + 1) < UNMET) while (length < LONGEST && work(length) < 0) length *= 2;
  else while (length > 1 / LONGEST && work(length) > OVERSHOOT * pull) length /= 2;
  return length > 1 / LONGEST && length < LONGEST ? length : 1;
}
