export * from "./decomposition.ts";
export * from "./rotation.ts";
export * from "./strain.ts";
export * from "./stress.ts";
export * from "./tensor2.ts";
export * from "./tensor4.ts";
export * from "./transport.ts";
export { cross, dot, type Vector3 } from "./vector.ts";
