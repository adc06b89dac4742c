export { MaterialError } from "./error.ts";
export type { Constant } from "./law.ts";
export { material, rewrite, variablesOf } from "./material.ts";
export {
  type MaterialModel,
  type MaterialSpec,
  type ModelName,
  materialModels,
} from "./models.ts";
export { planeStress, zeroNormalStress } from "./plane-stress.ts";
export { type PrincipalLaw, principalLaws } from "./principal-law.ts";
export {
  type Dilatation,
  type History,
  type InternalVariable,
  internalVariables,
  type Material,
  type Memory,
  type Response,
  response,
  type Site,
  type Volumetric,
} from "./types.ts";
export { volumetricResponse } from "./volume-terms.ts";
export type { VolumetricName } from "./volumetric-laws.ts";
