export { type BoxOptions, box } from "./box.ts";
export { checkMesh } from "./check.ts";
export {
  type CylinderOptions,
  cylinder,
  type SphereOptions,
  sphere,
  type TorusOptions,
  torus,
} from "./curved.ts";
export { distort } from "./distort.ts";
export { type DogboneOptions, dogbone } from "./dogbone.ts";
export { elevate } from "./elevate.ts";
export { MeshError } from "./errors.ts";
export {
  boundaryFacets,
  eachNeighbourPair,
  FACE,
  facetNodes,
  matchFacets,
  referenceFacet,
} from "./facets.ts";
export { bounds, nodeCount } from "./geometry.ts";
export { type Location, locate } from "./locate.ts";
export type * from "./mesh.ts";
export { type Quadrature, quadrature } from "./quadrature.ts";
export { type QuadrilateralOptions, quadrilateral } from "./quadrilateral.ts";
export {
  cellTypes,
  type ReferenceCell,
  type ReferenceFacet,
  type ReferenceType,
  referenceCell,
} from "./reference-cell.ts";
export { refine } from "./refine.ts";
export { type RingOptions, ring } from "./ring.ts";
export { type Ranges, select } from "./select.ts";
export { meshSet } from "./sets.ts";
export { isSimplex, type Order, type Shape } from "./shapes.ts";
export { areaVector, cellDimension, isSurface, lift } from "./surface.ts";
