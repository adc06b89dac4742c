export { type HybridStressOptions, hybridStress } from "./hybrid-stress.ts";
