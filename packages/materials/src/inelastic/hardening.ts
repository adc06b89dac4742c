// The yield stress as a function of the equivalent plastic strain: one curve, with terms that may be added to it.
import { differentiate, FormulaError, parse } from "@isochor/formula";
import { MaterialError, rounded, show } from "../error.ts";
import { type Constant, group, NOT_NEGATIVE, POSITIVE, scalar } from "../law.ts";

type Table = readonly (readonly number[])[];

interface Curves {
  yield: number;
  swift: { strength: number; strain: number; exponent: number };
  yieldTable: Table;
  yieldFormula: string;
}

type Terms = {
  hardening?: number;
  voce?: { saturation: number; rate: number };
};

export type HardeningKeys = { [Key in keyof Curves]: Pick<Curves, Key> }[keyof Curves] & Terms;

/** Its result is overwritten by the next call. */
export type Hardening = (plasticStrain: number) => { stress: number; slope: number };

const insteadOf = "yield";

export const hardeningConstants: readonly Constant[] = [
  scalar("yield", "the yield stress", { bounds: POSITIVE }),
  group(
    "swift",
    "Swift's yield stress, strength (strain + ep)^exponent",
    [
      scalar("strength", "the factor of Swift's law", { bounds: POSITIVE }),
      scalar("strain", "the strain that Swift's law starts from", { bounds: POSITIVE }),
      scalar("exponent", "the exponent of Swift's law", { bounds: NOT_NEGATIVE }),
    ],
    { insteadOf },
  ),
  scalar("yieldTable", "the rows [plastic strain, yield stress]", {
    kind: "table",
    insteadOf,
    maxItems: 10_000,
  }),
  scalar("yieldFormula", "the yield stress as a formula in the plastic strain ep", {
    kind: "formula",
    insteadOf,
  }),
  scalar("hardening", "the slope of a linear hardening", { default: 0 }),
  group("voce", "Voce's hardening, which saturates", [
    scalar("saturation", "the yield stress that it tends to", { bounds: POSITIVE }),
    scalar("rate", "how fast it gets there, per plastic strain", { bounds: POSITIVE }),
  ]),
];

export function hardeningOf(keys: Partial<Curves> & Terms): Hardening {
  const curve = curveOf(keys);
  const { hardening = 0, voce } = keys;
  const rise = voce ? voce.saturation - curve(0).stress : 0;
  const rate = voce?.rate ?? 0;
  return (plasticStrain) => {
    const point = curve(plasticStrain);
    const lacking = rise * Math.exp(-rate * plasticStrain);
    point.stress += hardening * plasticStrain + (rise - lacking);
    point.slope += hardening + rate * lacking;
    return point;
  };
}

function curveOf({ swift, yieldTable, yieldFormula, ...keys }: Partial<Curves>): Hardening {
  if (yieldFormula !== undefined) return usersFormula(yieldFormula);
  if (swift) return compiled("strength*(strain + ep)^exponent", swift);
  return interpolated(yieldTable ?? [[0, keys.yield as number]]);
}

function compiled(formula: string, parameters?: Record<string, number>): Hardening {
  const derivatives = differentiate(parse(formula), { variables: ["ep"], parameters });
  const argument = new Float64Array(1);
  const point = { stress: 0, slope: 0 };
  return (plasticStrain) => {
    argument[0] = plasticStrain;
    point.stress = derivatives.evaluate(argument, 1);
    point.slope = derivatives.gradient[0];
    return point;
  };
}

function usersFormula(formula: string): Hardening {
  try {
    const curve = compiled(formula);
    const { stress } = curve(0);
    if (stress > 0 && stress < Infinity) return curve;
    throw new MaterialError(
      "yieldFormula",
      `yieldFormula is ${rounded(stress)} at ep = 0. Make it the first yield stress there, above 0.`,
    );
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new MaterialError("yieldFormula", `In yieldFormula: ${error.message}`, { cause: error });
  }
}

/** Straight between the rows, and level after the last. */
function interpolated(rows: Table): Hardening {
  const faulty = rows.find(
    ([strain, stress], k) => !(stress > 0 && (k ? strain > rows[k - 1][0] : strain === 0)),
  );
  if (faulty) {
    throw new MaterialError(
      "yieldTable",
      `yieldTable has the row ${show(faulty)}. Give [plastic strain, yield stress], with strains that rise from 0 and stresses above 0.`,
    );
  }
  const point = { stress: 0, slope: 0 };
  return (plasticStrain) => {
    let low = 0;
    for (let high = rows.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (rows[middle][0] <= plasticStrain) low = middle;
      else high = middle;
    }
    const [from, to] = [rows[low], rows[low + 1]];
    point.slope = to ? (to[1] - from[1]) / (to[0] - from[0]) : 0;
    point.stress = from[1] + point.slope * (plasticStrain - from[0]);
    return point;
  };
}
