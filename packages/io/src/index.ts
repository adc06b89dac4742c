export type { Include } from "./abaqus/blocks.ts";
export { writeCsv } from "./csv.ts";
export { filesBeside } from "./disk.ts";
export { FileError } from "./file-error.ts";
export { describeMesh, type MeshDescription, type ReadOptions, readMesh } from "./read-mesh.ts";
export { decodeText } from "./text.ts";
export { type Field, type VtuData, writePvd, writeVtu } from "./vtu/write.ts";
