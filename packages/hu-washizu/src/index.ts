export { type DilatationOptions, dilatation } from "./dilatation.ts";
export { eas } from "./eas.ts";
export { huWashizu } from "./three-field.ts";
