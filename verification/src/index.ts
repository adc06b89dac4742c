import type { Benchmark } from "isochor";
import { block } from "./block.ts";
import { cylinder } from "./cylinder.ts";
import { dogbone } from "./dogbone.ts";

export type { Check, Suite } from "./checks/check.ts";
export { suites } from "./checks/index.ts";

/** The cylinder, the dogbone and the block, each in every analysis that makes sense for it. */
export function benchmarks(): Benchmark[] {
  return [...cylinder(), ...dogbone(), ...block()];
}
