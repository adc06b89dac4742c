// The paper has only plots, so closed forms judge ours.
import { ring } from "@isochor/mesh";
import type { MaterialSpec } from "isochor";
import { type Ogden, penalisedExtension, tubePressure } from "../closed-forms/ogden.ts";
import { type Check, check, exactly, gather, type Suite } from "./check.ts";
import { solved } from "./solved.ts";
import { SYMMETRY, stretched } from "./tube-models.ts";

/** In psi. The paper prints 8.875 for the single term, which holds a tenth of the pressure that it reports. */
const LAWS: Record<string, Ogden> = {
  "three terms": { mu: [89.446, 0.1704, -1.42], alpha: [1.3, 5, -2] },
  "Mooney-Rivlin": { mu: [2 * 28.4, -2 * 1.42], alpha: [2, -2] },
  "one term": { mu: [88.75], alpha: [1.3] },
};
const EPSILON = 1e-4;
const STRETCHES = [1.5, 2, 2.5, 3, 3.5, 4];
const OUTER = 4;
const formulation = "kakavas-chang";

/** Their 1/ε is Lamé's first constant. */
function rubber({ mu, alpha }: Ogden): MaterialSpec {
  return { model: "ogden", mu, alpha, lambda: 1 / EPSILON };
}

/** The pressure levels off, and with one term it falls, so the bore is moved and its reactions give the pressure. */
async function* tube(label: string, law: Ogden): AsyncGenerator<Check> {
  const mesh = ring({ inner: 1, outer: OUTER, divisions: [10, 8], cell: "quad8" });
  const move = Math.max(...STRETCHES) - 1;
  const bore = (mesh.sets.get("bore")?.nodes ?? []).map((node) => {
    const [x, y] = mesh.coordinates.subarray(2 * node);
    return { on: { x, y }, x: move * x, y: move * y };
  });
  const result = await solved({
    mesh,
    analysis: "plane-strain",
    formulation,
    materials: [rubber(law)],
    constraints: [...SYMMETRY, ...bore],
    steps: STRETCHES.length,
  });
  for (const [step, stretch] of STRETCHES.entries()) {
    const expected = tubePressure(law, 1 / OUTER, stretch);
    const arc = (Math.PI / 2) * stretch;
    yield check({
      name: `kakavas-tube: pressure at a stretch of ${stretch}, ${label}`,
      source: "closed form",
      expected,
      actual: result ? result.steps[step].work.constraints / (arc * (stretch - 1)) : null,
      tolerance: EPSILON * expected ** 2,
      basis: "their penalty lets the volume, and with it the pressure, change by a share of up to εp",
    });
  }
}

/** The tube cannot tell their penalty from another. This can, at the stretch that their block reaches. */
async function* block(label: string, law: Ogden): AsyncGenerator<Check> {
  const stretch = 6.045;
  const result = await solved({ ...stretched(stretch, "quad8"), formulation, materials: [rubber(law)] });
  yield check({
    name: `kakavas-tube: a block's stress at ${stretch}, ${label}`,
    source: "Kakavas and Chang (1995), equation 37",
    actual: result?.probes.force[0] ?? null,
    ...exactly(penalisedExtension(law, EPSILON, stretch)),
  });
}

export const kakavasTube: Suite = {
  name: "kakavas-tube",
  title: "The tube of Kakavas and Chang (1995), on 80 quad8 cells with ε = 10⁻⁴",
  run: () => gather(...[tube, block].flatMap((part) => Object.entries(LAWS).map((entry) => part(...entry)))),
};
