import { FileError, readGmsh } from "@isochor/io";
import { box, checkMesh, dogbone, type Mesh, MeshError, refine, ring } from "@isochor/mesh";
import { readBytes, relativeTo, UnreadableFile } from "../files.ts";
import { fault, placing } from "./errors.ts";
import type { MeshSpec } from "./model.ts";
import { isMesh } from "./schema.ts";

/** `modelFile` is the file that a mesh file's path is relative to. */
export async function loadMesh(
  spec: MeshSpec | Mesh,
  modelFile?: string,
): Promise<{ mesh: Mesh; warnings: string[] }> {
  const given = isMesh(spec)
    ? spec
    : "file" in spec
      ? await readMesh(relativeTo(modelFile, spec.file))
      : generate(spec);
  return placing(["mesh"], MeshError, () => {
    let { mesh, warnings } = checkMesh(given);
    const levels = isMesh(spec) ? 0 : (spec.refine ?? 0);
    for (let level = 0; level < levels; level++) mesh = refine(mesh);
    return { mesh, warnings };
  });
}

async function readMesh(file: string): Promise<Mesh> {
  const path = ["mesh", "file"];
  const bytes = await readBytes(file).catch((error) => {
    throw error instanceof UnreadableFile
      ? fault(path, `${error.message} Give its path relative to the model file.`)
      : error;
  });
  return placing(path, FileError, () => readGmsh(bytes, { name: file }));
}

function generate(spec: Exclude<MeshSpec, { file: string }>): Mesh {
  return placing(["mesh"], MeshError, () =>
    "box" in spec ? box(spec.box) : "ring" in spec ? ring(spec.ring) : dogbone(spec.dogbone),
  );
}
