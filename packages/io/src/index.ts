export { writeCsv } from "./csv.ts";
export { FileError } from "./file-error.ts";
export { describeGmsh, type MeshDescription, type ReadOptions, readGmsh } from "./gmsh/read.ts";
export { decodeText } from "./text.ts";
export { type Field, type VtuData, writePvd, writeVtu } from "./vtk.ts";
