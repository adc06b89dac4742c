// W is the user's own formula in I1, I2, l1, l2, l3 and the fibres' I4 to I7, which are all isochoric, and in J.
import { type Fibres, fibresConstant } from "../fibres.ts";
import { type Law, scalar } from "../law.ts";
import { type Split, splitConstants, type VolumetricKeys } from "../volumetric-laws.ts";

export const custom: Law<
  { energy: string; parameters?: Readonly<Record<string, number>> } & Partial<Fibres> &
    (Split | VolumetricKeys)
> = {
  constants: [
    scalar("energy", "a formula in the isochoric I1, I2, l1, l2, l3, I4 to I7, and in J", {
      kind: "formula",
    }),
    scalar("parameters", "the formula's constants, by name", { kind: "parameters", required: false }),
    fibresConstant({ required: false }),
    // The formula may resist a change of volume by itself.
    ...splitConstants.map((constant) => ({ ...constant, required: false })),
  ],
  energy: ({ energy, parameters }) => ({ formula: energy, parameters: parameters ?? {} }),
};
