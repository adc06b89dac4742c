// W = Σ cij (Ī1 − 3)^i (Ī2 − 3)^j, over chosen terms. The shear modulus is 2 (c10 + c01). Rivlin (1948).
import { type Law, scalar } from "./law.ts";
import { type Split, splitConstants } from "./volumetric-laws.ts";

type Power = 0 | 1 | 2 | 3 | 4 | 5 | 6;
export type Coefficient = `c${Power}${Power}`;

export type RivlinLaw<Needed extends Coefficient, Optional extends Coefficient = never> = Law<
  Record<Needed, number> & Partial<Record<Optional, number>> & Split
>;

/** The optional coefficients default to 0. */
export function rivlin<Needed extends Coefficient, Optional extends Coefficient = never>(
  needed: readonly Needed[],
  optional: readonly Optional[] = [],
): RivlinLaw<Needed, Optional> {
  return {
    constants: [
      ...needed.map((name) => scalar(name, `the coefficient of ${monomial(name)}`)),
      ...optional.map((name) => scalar(name, `the coefficient of ${monomial(name)}`, { default: 0 })),
      ...splitConstants,
    ],
    energy(constants) {
      const values = constants as Record<Needed | Optional, number>;
      // A term left in would make a law in I1 alone pay for I2.
      const names = [...needed, ...optional].filter((name) => values[name] !== 0);
      return {
        formula: names.map((name) => `${name}*${monomial(name)}`).join(" + ") || "0",
        parameters: Object.fromEntries(names.map((name) => [name, values[name]])),
      };
    },
  };
}

function monomial(name: Coefficient): string {
  return [1, 2]
    .filter((k) => name[k] !== "0")
    .map((k) => `(I${k} - 3)${name[k] === "1" ? "" : `^${name[k]}`}`)
    .join("*");
}
