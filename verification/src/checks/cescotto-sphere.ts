import { chordError } from "../closed-forms/cell-errors.ts";
import { spherePressure } from "../closed-forms/sphere.ts";
import type { Tube } from "../closed-forms/tube.ts";
import { type Check, check, gather, printed, type Suite } from "./check.ts";
import { solved } from "./solved.ts";
import { quarter } from "./tube-models.ts";

const source = "Cescotto and Fonder (1979), Table 1";
const sphere: Tube = { inner: 20, outer: 30, c10: 10, c01: 1 };
const { c10, c01 } = sphere;
/** Their elements are whole shells. Ours are rings, so many that their chords hardly show. */
const HOOP = 256;

const CHI = [1e2, 1e3, 1e4, 1e5];
/** The exact displacement, its pressure, and their displacement for each χ. Null is left out. */
const TABLE: [number, string | null, (string | null)[]][] = [
  [2, "4.90474", ["2.052", "2.004", "1.999", "1.999"]],
  [4, "7.92782", ["4.117", "4.008", "3.997", "3.996"]],
  // They print 9.77585 for 9.7758447, and 6.205 where their shells give 6.2056.
  [6, null, [null, "6.012", "5.994", "5.992"]],
  [8, "10.87679", ["8.336", "8.019", "7.989", "7.986"]],
  // They print 11.94989, the limit pressure, for 11.49929, and 10.556 where their shells give 10.566.
  [10, null, [null, "10.031", "9.981", "9.976"]],
];

/** Their law has K = 4χ − 4μ/3. */
async function* row([exact, theory, displacements]: (typeof TABLE)[number]): AsyncGenerator<Check> {
  const pressure = spherePressure(sphere, exact);
  if (theory)
    yield check({
      name: `cescotto-sphere: exact pressure at ${exact}`,
      source,
      actual: pressure,
      ...printed(theory),
    });
  for (const [k, text] of displacements.entries()) {
    if (!text) continue;
    const result = await solved({
      ...quarter(sphere, [5, HOOP], "quad4", pressure),
      analysis: "axisymmetric",
      formulation: "dilatation",
      materials: [{ model: "mooney-rivlin", c10, c01, bulk: 4 * CHI[k] - (8 * (c10 + c01)) / 3 }],
      steps: 2,
    });
    const { expected, tolerance } = printed(text);
    const slope =
      (spherePressure(sphere, expected + tolerance) - spherePressure(sphere, expected)) / tolerance;
    yield check({
      name: `cescotto-sphere: displacement at ${pressure.toFixed(3)}, χ = ${CHI[k]}`,
      source,
      expected,
      actual: result?.probes.bore[0] ?? null,
      tolerance: tolerance + (chordError(HOOP) * pressure) / slope,
      basis: `the printed digits, and ${HOOP} chords that are up to ${chordError(HOOP).toExponential(0)} too stiff; the last pressure is corrected`,
    });
  }
}

export const cescottoSphere: Suite = {
  name: "cescotto-sphere",
  title: "The hollow sphere of Cescotto and Fonder (1979), with an independent dilatation",
  run: ({ full }) => gather(...TABLE.filter((_, k) => full || k % 3 === 0).map(row)),
};
