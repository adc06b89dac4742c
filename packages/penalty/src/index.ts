export { displacement } from "./displacement.ts";
export { sri } from "./sri.ts";
