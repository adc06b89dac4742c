export { type InfSup, type InfSupLevel, type InfSupOptions, infSup } from "./inf-sup.ts";
export { type ErrorNorms, type ExactSolution, errorNorms, observedRate } from "./norms.ts";
export { measureSigns, type Signs, type Snapshot } from "./signs.ts";
export { smoothPressure } from "./smoothing.ts";
export { fittingCells } from "./specimen.ts";
export { type Mode, type Spectrum, type SpectrumOptions, spectrum } from "./spectrum.ts";
export type { Axis, Diagnosis, Series, Study } from "./study.ts";
