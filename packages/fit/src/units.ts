import { brief, FitError } from "./error.ts";
import { secantModuli, type TestData } from "./test-data.ts";

const POUND = 4.4482216152605;
const KILOGRAM = 9.80665;
const INCH = 25.4;

type Units = Readonly<Record<string, number>>;

/** In MPa, newtons and millimetres, which go together. */
export const STRESS_UNITS: Units = {
  MPa: 1,
  Pa: 1e-6,
  kPa: 1e-3,
  GPa: 1e3,
  bar: 0.1,
  psi: POUND / INCH ** 2,
  ksi: (1e3 * POUND) / INCH ** 2,
  "N/mm2": 1,
  "N/cm2": 1e-2,
  "N/m2": 1e-6,
  "kN/m2": 1e-3,
  "MN/m2": 1,
  "kgf/cm2": KILOGRAM / 100,
  "kg/cm2": KILOGRAM / 100,
  "kgf/mm2": KILOGRAM,
  "lbf/in2": POUND / INCH ** 2,
};
export const FORCE_UNITS: Units = {
  N: 1,
  kN: 1e3,
  mN: 1e-3,
  MN: 1e6,
  cN: 1e-2,
  daN: 10,
  lbf: POUND,
  lb: POUND,
  lbs: POUND,
  kip: 1e3 * POUND,
  kgf: KILOGRAM,
  kg: KILOGRAM,
  gf: KILOGRAM / 1e3,
};
export const LENGTH_UNITS: Units = {
  mm: 1,
  m: 1e3,
  cm: 10,
  μm: 1e-3,
  um: 1e-3,
  in: INCH,
  inch: INCH,
  inches: INCH,
};

/** The last word of a text that is one of the units, in any case but where that tells two apart. */
export function unitIn(text: string, units: Units): string | undefined {
  const words = text
    .normalize("NFKC")
    .replace(/\^|\*\*/g, "")
    .replace(/\b([kmg])[ _-](pa|n)\b/gi, "$1$2")
    .replace(
      /\b([km]?n|kgf?|lbf)(?: ?\/ ?([cm]?m|in)2|[ ·⋅.*]?([cm]?m|in)[-−]2)\b/gi,
      (_, force, over, times) => `${force}/${over ?? times}2`,
    )
    .split(/[^\p{L}\d/]+/u);
  const names = Object.keys(units);
  return words
    .flatMap((word) => [word.slice(word.indexOf("/") + 1), word])
    .map(
      (word) =>
        names.find((name) => name === word) ??
        names.find((name) => name.toLowerCase() === word.toLowerCase()),
    )
    .filter((name, k, all) => name && !(k % 2 === 0 && all[k + 1]))
    .at(-1);
}

export function stressUnit(text: string): string {
  const unit = unitIn(text, STRESS_UNITS);
  if (unit) return unit;
  throw new FitError(
    `${JSON.stringify(text)} is no unit of stress. Use one of: ${Object.keys(STRESS_UNITS).join(", ")}.`,
  );
}

/** Two tests of one rubber never differ so much in stiffness. */
const SUSPECT_RATIO = 30;

/** The tests in one unit of stress, with a warning for each that was converted or has none. */
export function inOneUnit(tests: readonly TestData[], wanted?: string): TestData[] {
  const stated = wanted ?? tests.find((test) => test.unit)?.unit;
  const unit = stated && stressUnit(stated);
  const converted = tests.map((test) => {
    if (!unit || tests.every((other) => !other.unit)) return { ...test, unit };
    const { name = test.mode, stress, warnings = [] } = test;
    const factor = STRESS_UNITS[stressUnit(test.unit ?? unit)] / STRESS_UNITS[unit];
    const remark = test.unit
      ? factor !== 1 && !wanted && `${name} is in ${test.unit}, and was converted to ${unit}.`
      : `${name} states no unit, and was taken to be in ${unit}. If it is not, give --unit ${test.mode}=UNIT.`;
    return {
      ...test,
      unit,
      stress: stress.map((value) => value * factor),
      warnings: remark ? [...warnings, remark] : warnings,
    };
  });
  if (tests.some((test) => !test.unit)) checkAlike(converted.filter(({ mode }) => mode !== "volumetric"));
  return converted;
}

function checkAlike(tests: readonly TestData[]): void {
  const [first, ...others] = tests.map((test) => {
    const moduli = secantModuli([test]);
    return { name: test.name ?? test.mode, mode: test.mode, modulus: moduli[moduli.length >> 2] };
  });
  for (const { name, mode, modulus } of others) {
    if (!(Math.abs(Math.log(modulus / first.modulus)) > Math.log(SUSPECT_RATIO))) continue;
    throw new FitError(
      `${name} is ${brief(modulus / first.modulus)} times as stiff as ${first.name}, so their units may differ. Put each unit in its header, as in "stress (kPa)", or give --unit ${first.mode}=UNIT --unit ${mode}=UNIT.`,
    );
  }
}
