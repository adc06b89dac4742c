export { key } from "./key.ts";
export { mini } from "./mini.ts";
export { p2p1, q1p0, q2p1, q2q1 } from "./pairs.ts";
