export { planeStress } from "./condensed.ts";
export { flatland } from "./flatland.ts";
