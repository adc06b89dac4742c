import { holdsOf, Span, vectorOf } from "./bases.ts";
import type { CheckedConstraint, Context } from "./checked.ts";
import { fault, type Path, quote } from "./errors.ts";

/** Displacements agree to this share of the largest that their node is given. */
const AGREED = 1e-4;

/** Throws if constraints in different bases send a node to different places. There is a list for each entry. */
export function checkAgreement(
  entries: readonly (readonly CheckedConstraint[])[],
  base: Path,
  { mesh, selections }: Context,
): void {
  if (entries.flat().every(({ direction }) => typeof direction === "number")) return;
  const held = new Map<number, { span: Span; largest: number }>();
  entries.forEach((entry, k) => {
    for (const { set, direction: bearing, displacement, director } of entry) {
      if (director || typeof displacement === "string") continue;
      selections.get(set).nodes.forEach((node, place) => {
        const given = typeof displacement === "object" ? displacement[place] : displacement;
        const own = held.get(node) ?? { span: new Span(), largest: 0 };
        held.set(node, own);
        const position = [...mesh.coordinates.subarray(node * mesh.dimension, (node + 1) * mesh.dimension)];
        for (const { direction, displacementAt } of holdsOf(bearing, node, mesh)) {
          const value = displacementAt?.(given) ?? given;
          own.largest = Math.max(own.largest, Math.abs(value));
          const miss = Math.abs((own.span.add(vectorOf(direction), value) ?? value) - value);
          if (miss > AGREED * own.largest + 1e-12 * Math.hypot(...position))
            throw fault(
              [...base, k],
              `it contradicts what holds the node ${quote(position)} in another basis. Make them agree, or keep their sets apart.`,
            );
        }
      });
    }
  });
}
