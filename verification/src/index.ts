import type { Benchmark } from "isochor";
import { block } from "./block.ts";
import { cook } from "./cook.ts";
import { cylinder } from "./cylinder.ts";
import { dogbone } from "./dogbone.ts";
import { necking } from "./necking.ts";

export type { Check, Suite } from "./checks/check.ts";
export { suites } from "./checks/index.ts";
export { type StudyName, type StudyOptions, study, studyNames } from "./studies/index.ts";
export { bulkRatioOf, type Variation, vary } from "./vary.ts";

/** The cylinder, the dogbone, the block, Cook's membrane and necking, each in every analysis that makes sense for it. */
export function benchmarks(): Benchmark[] {
  return [...cylinder(), ...dogbone(), ...block(), ...cook(), ...necking()];
}
