export { type AugmentedLagrangianOptions, augmentedLagrangian } from "./augmented-lagrangian.ts";
export { displacement } from "./displacement.ts";
export { fBar } from "./f-bar.ts";
export { aly, kakavasChang, malkus, type SimoTaylorOptions, simoTaylor } from "./forms.ts";
export { sri } from "./sri.ts";
