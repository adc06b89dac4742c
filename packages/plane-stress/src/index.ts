export { planeStress } from "./condensed.ts";
