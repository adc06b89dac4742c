export { huWashizu } from "./three-field.ts";
