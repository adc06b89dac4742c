// The linear algebra of one cell. Each vector holds two points, so no lane is ever shuffled.
export { condense } from "./condense";
export { deform, place } from "./kinematics";
export { project } from "./project";
export {
  clear,
  configure,
  coordinates,
  deformations,
  MOST_POINTS,
  MOST_TABLE_ENTRIES,
  MOST_TENSORS,
  MOST_UNKNOWNS,
  moduli,
  normals,
  residual,
  scales,
  table,
  tangent,
  tensors,
  values,
  volumeRatios,
  volumes,
} from "./scratch";
export { addStiffness } from "./stiffness";
