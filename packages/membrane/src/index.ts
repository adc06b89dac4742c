export { membrane } from "./membrane.ts";
