// Penalty methods that extend an incompressible law in plain invariants, with the reduced rule for the penalty alone.
import type { Formulation } from "@isochor/kernel";
import {
  extensionMisfit,
  extensionOf,
  needsCells,
  type PenaltyForm,
  PLAIN_INVARIANTS,
  SHIFTED_INVARIANTS,
  withCaveat,
} from "@isochor/terms";
import { penaltyMisfit } from "./misfit.ts";
import { selectiveElement, type Unpenalised } from "./selective.ts";

const LINEAR = ["quad4", "hex8"];

/** Aly (1981), equation 4.3: W(I1 − I3 + 1, I2 − 2 I3 + 2) + (J − 1)² / ε. On quad9 it has a mode of no energy. */
export function aly(): Formulation {
  const form = { variables: SHIFTED_INVARIANTS, restoring: "J - 1", penalty: "(J - 1)^2" };
  return penaltyForm("aly", "shifted invariants, and a penalty on J − 1", ["quad8"], form);
}

/** Malkus and Fuller (1981), equation 21: W(I1, I2) + c (J − 1) + z (I3 − 1)² / 2. */
export function malkus(): Formulation {
  const form = { variables: PLAIN_INVARIANTS, restoring: "J - 1", penalty: "(J^2 - 1)^2 / 2" };
  return penaltyForm("malkus", "plain invariants, and a penalty on I3 − 1", LINEAR, form);
}

/** Kakavas and Chang (1995): W(λ1, λ2, λ3) − p0 ln J + (ln J)² / 2ε. */
export function kakavasChang(): Formulation {
  const form = { variables: PLAIN_INVARIANTS, restoring: "log(J)", penalty: "log(J)^2 / 2" };
  return penaltyForm(
    "kakavas-chang",
    "plain stretches, and a penalty on ln J",
    ["quad8", "quad9", "hex20", "hex27"],
    form,
  );
}

export interface SimoTaylorOptions {
  /** Their first form has the plain I2, and their second I2/I3. Default: 2. */
  readonly form?: 1 | 2;
  /** G² in λ G² / 2. Default: `combined`, (ln J)² + (J − 1)². They give the other two as poor ones. */
  readonly penalty?: "combined" | "quadratic" | "log";
}

const SIMO_TAYLOR = {
  combined: { restoring: "log(J)", penalty: "(log(J)^2 + (J - 1)^2) / 2" },
  quadratic: { restoring: "J - 1", penalty: "(J - 1)^2 / 2" },
  log: { restoring: "log(J)", penalty: "log(J)^2 / 2" },
};

/** Simo and Taylor (1981), equations 19 to 36. */
export function simoTaylor({ form = 2, penalty = "combined" }: SimoTaylorOptions = {}): Formulation {
  const variables = form === 1 ? PLAIN_INVARIANTS : { ...PLAIN_INVARIANTS, I2: "I2 * J^(-2/3)" };
  return penaltyForm("simo-taylor", "a penalty that is a sound law at any stiffness", LINEAR, {
    variables,
    ...SIMO_TAYLOR[penalty],
  });
}

function penaltyForm(
  name: string,
  summary: string,
  cells: readonly string[],
  form: PenaltyForm,
): Formulation {
  return {
    name,
    family: "penalty",
    summary,
    misfit(setting, mix = []) {
      // Other linear cells may fill in among its own.
      const fits = [setting.cell, ...(setting.cell.order === 1 ? mix : [])].some(({ type }) =>
        cells.includes(type),
      );
      return penaltyMisfit(setting) ?? (fits ? extensionMisfit(setting.material, form) : needsCells(cells));
    },
    lawOf: (material) => extensionOf(material, form).law(),
    element(setting) {
      const extension = extensionOf(setting.material, form);
      const { base } = extension;
      const unpenalised: Unpenalised = ({ F, J }, out, meanStress, withTangent) => {
        const { slope, curvature } = base.volumetric(J);
        base.distortional(F, out, slope + meanStress, curvature, withTangent);
      };
      return withCaveat(selectiveElement(setting, unpenalised, extension), extension.caveat);
    },
  };
}
