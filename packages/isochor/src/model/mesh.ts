import { FileError, readMesh } from "@isochor/io";
import {
  box,
  cellDimension,
  checkMesh,
  cylinder,
  distort,
  dogbone,
  elevate,
  lift,
  type Mesh,
  MeshError,
  quadrilateral,
  referenceCell,
  refine,
  ring,
  sphere,
  torus,
} from "@isochor/mesh";
import { type Files, includeFor, readBytes, relativeTo, UnreadableFile } from "../files.ts";
import { fault, placing } from "./errors.ts";
import type { MeshSpec } from "./model.ts";
import { isMesh } from "./schema.ts";

/** Few meshes near this have a factor that fits in memory, and finding that out takes minutes. */
const MOST_CELLS = 2_000_000;

/** A mesh file's path is relative to `file`. `inSpace` makes a 2D mesh a surface. */
export async function loadMesh(
  spec: MeshSpec | Mesh,
  { file, files }: { readonly file?: string; readonly files?: Files },
  inSpace = false,
): Promise<{ mesh: Mesh; warnings: string[] }> {
  const given = isMesh(spec)
    ? spec
    : "file" in spec
      ? await readMeshFile(relativeTo(file, spec.file, files), files)
      : generate(spec);
  const { refine: levels = 0, order, distort: share } = isMesh(spec) ? {} : spec;
  checkCellCount(given.cells.length * 2 ** (levels && cellDimension(given) * levels));
  let { mesh, warnings } = placing(["mesh"], MeshError, () => checkMesh(given));
  if (inSpace) mesh = lift(mesh);
  for (let level = 0; level < levels; level++) mesh = placing(["mesh"], MeshError, () => refine(mesh));
  if (share) mesh = distorted(mesh, share);
  if (order === undefined) return { mesh, warnings };
  const { type } = mesh.cells[0];
  if (referenceCell(type).order > order) {
    warnings.push(`mesh.order is ${order}, but it never lowers a mesh's order, so the cells stay ${type}.`);
  }
  return { mesh: placing(["mesh", "order"], MeshError, () => elevate(mesh, order)), warnings };
}

function distorted(mesh: Mesh, share: number): Mesh {
  const moved = distort(mesh, share);
  try {
    if (checkMesh(moved).warnings.length === 0) return moved;
  } catch (error) {
    if (!(error instanceof MeshError)) throw error;
  }
  throw fault(["mesh", "distort"], `${share} turns a cell inside out. Give less.`);
}

function checkCellCount(count: number): void {
  if (count <= MOST_CELLS) return;
  const [asked, limit] = [count, MOST_CELLS].map((n) => n.toLocaleString("en-GB"));
  throw fault(
    ["mesh"],
    `it makes ${asked} cells, and a model may have ${limit}. Coarsen it, or refine it fewer times.`,
  );
}

async function readMeshFile(file: string, files?: Files): Promise<Mesh> {
  const path = ["mesh", "file"];
  const bytes = await readBytes(file, files).catch((error) => {
    throw error instanceof UnreadableFile
      ? fault(
          path,
          `${error.message} ${files ? "Add it to them." : "Give its path relative to the model file."}`,
        )
      : error;
  });
  return placing(path, FileError, () => readMesh(bytes, { name: file, include: includeFor(file, files) }));
}

function generate(spec: Exclude<MeshSpec, { file: string }>): Mesh {
  return placing(["mesh"], MeshError, () => {
    if ("box" in spec) return box(spec.box);
    if ("ring" in spec) return ring(spec.ring);
    if ("sphere" in spec) return sphere(spec.sphere);
    if ("cylinder" in spec) return cylinder(spec.cylinder);
    if ("torus" in spec) return torus(spec.torus);
    return "dogbone" in spec ? dogbone(spec.dogbone) : quadrilateral(spec.quadrilateral);
  });
}
