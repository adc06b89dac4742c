// W is the user's own formula in I1, I2, l1, l2 and l3, which are all isochoric, and in J.
import type { Law } from "../law.ts";

export const custom: Law<{ energy: string; parameters?: Readonly<Record<string, number>> }> = {
  constants: [
    {
      name: "energy",
      kind: "formula",
      required: true,
      description: "a formula in the isochoric I1, I2, l1, l2, l3 and in J",
    },
    {
      name: "parameters",
      kind: "parameters",
      required: false,
      description: "the formula's constants, by name",
    },
  ],
  ownBulk: true,
  energy: ({ energy, parameters }) => ({ formula: energy, parameters: parameters ?? {} }),
};
