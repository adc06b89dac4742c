// The U(J) that is added to a law of distortion alone.
import type { Expression } from "@isochor/formula";
import { compose } from "./energy.ts";
import { MaterialError } from "./error.ts";
import { type Constant, choice, scalar } from "./law.ts";
import { type Bulk, bulkConstants } from "./moduli.ts";
import { cubeRoot } from "./volumetric/cube-root.ts";
import { jLogJ } from "./volumetric/j-log-j.ts";
import { log } from "./volumetric/log.ts";
import { quadratic } from "./volumetric/quadratic.ts";
import { simoMiehe } from "./volumetric/simo-miehe.ts";
import { simoTaylor } from "./volumetric/simo-taylor.ts";

export const volumetricLaws = {
  quadratic,
  log,
  "simo-miehe": simoMiehe,
  "simo-taylor": simoTaylor,
  "j-log-j": jLogJ,
  "cube-root": cubeRoot,
};

export type VolumetricName = keyof typeof volumetricLaws;

/** Of Abaqus's series U = Σ (J − 1)^(2i)/di, past the first term. */
const ORDERS = [2, 3, 4, 5, 6] as const;

export type VolumetricKeys = { volumetric?: VolumetricName } & {
  [Key in `d${(typeof ORDERS)[number]}`]?: number;
};

/** The keys of a law W_iso + U(J), besides those of W_iso. */
export type Split = Bulk & VolumetricKeys;

export function volumetricConstant(fallback: VolumetricName): Constant {
  const constant = choice("volumetric", "the form of the volumetric energy", volumetricLaws, fallback);
  return { ...constant, ofVolume: true };
}

export const splitConstants: readonly Constant[] = [
  ...bulkConstants,
  ...ORDERS.map((i) => scalar(`d${i}`, `the divisor of (J - 1)^${2 * i}`, { default: 0, ofVolume: true })),
  volumetricConstant("quadratic"),
];

/** The terms of Abaqus's series past the first. Throws if the entry has no such series to continue. */
export function higherTerms(constants: VolumetricKeys & { d1?: number }): Expression[] {
  const { d1, volumetric } = constants;
  return ORDERS.flatMap((i) => {
    const d = constants[`d${i}`];
    if (!d) return [];
    if (d1 && volumetric === "quadratic") return compose(`(J - 1)^${2 * i}/d`, { d });
    const fault =
      d1 === undefined
        ? "it continues a series that starts with d1. Give d1 = 2/bulk"
        : d1 === 0
          ? "d1 is 0, which is incompressible. Make d1 positive"
          : `it continues the quadratic law, not "${volumetric}". Leave out volumetric`;
    throw new MaterialError(`d${i}`, `d${i} is ${d}, but ${fault}, or leave out d${i}.`);
  });
}
