export { enrichedElement } from "./enriched-mixed.ts";
export { Enrichment } from "./enrichment.ts";
export {
  type Extension,
  extensionMisfit,
  extensionOf,
  type PenaltyForm,
  PLAIN_INVARIANTS,
  SHIFTED_INVARIANTS,
} from "./extension.ts";
export { isAmongLinearProducts, noteFiller } from "./fillers.ts";
export { noteNecking } from "./necking.ts";
export { ReferenceMap } from "./reference-map.ts";
export { Rescaled } from "./rescaled.ts";
export {
  type Declare,
  discontinuousSpace,
  isProduct,
  lawStress,
  multilinear,
  needsCells,
  withCaveat,
} from "./shared.ts";
export { SheetFrame } from "./sheet-frame.ts";
export { condensedThreeField, threeFieldElement } from "./three-field.ts";
