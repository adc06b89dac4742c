import { type CellType, referenceCell } from "@isochor/mesh";
import { type Analysis, analyse, FactorTooLargeError, type SparsePattern } from "@isochor/sparse";
import { type Problem, ProblemError } from "../problem.ts";

/** The tangent, and the tables of its analysis. */
const BYTES_PER_ENTRY = 20;
/** The mesh, the states and the vectors of GMRES. */
const BYTES_PER_UNKNOWN = 1000;

/** No solid with a larger table has a factor that fits, unless it is very thin. */
const LARGEST_CELL_TABLE = 2 ** 30;
/** What WebAssembly can address, less a margin for each thread's own scratch. */
const LARGEST_FACTOR = 3.9 * 2 ** 30;

/** The place in the tangent of each entry of each cell. */
function bytesOfCells({ mesh }: Problem): number {
  const counts = new Map<CellType, number>();
  for (const { type } of mesh.cells) counts.set(type, (counts.get(type) ?? 0) + 1);
  let bytes = 0;
  for (const [type, count] of counts) {
    const cell = referenceCell(type);
    const width = cell.nodes.length * mesh.dimension;
    bytes += count * 2 * width * (width + 1);
  }
  return bytes;
}

/** Refuses a mesh so large that finding the size of its factor would itself exhaust the memory. */
export function checkMeshFits(problem: Problem, memoryLimit = Infinity): void {
  const bytes = bytesOfCells(problem);
  const limit = Math.min(memoryLimit, LARGEST_CELL_TABLE);
  if (bytes > limit) {
    throw tooLarge(
      problem,
      `its cells alone need ${gibibytes(bytes)} of memory, and the limit for them is ${gibibytes(limit)}`,
    );
  }
}

export function analyseWithinMemory(problem: Problem, pattern: SparsePattern): Analysis {
  try {
    return analyse(pattern);
  } catch (error) {
    if (!(error instanceof FactorTooLargeError)) throw error;
    throw tooLarge(problem, `ordering its equations alone needs over ${gibibytes(error.bytes)} of memory`);
  }
}

/** How many bytes are left for the factor. Throws if not even one in single precision fits. */
export function roomForFactor(
  problem: Problem,
  { pattern, bytes }: Analysis,
  memoryLimit = Infinity,
): number {
  const rest =
    bytesOfCells(problem) + BYTES_PER_ENTRY * pattern.rowIndex.length + BYTES_PER_UNKNOWN * pattern.size;
  if (bytes.single > LARGEST_FACTOR) {
    throw tooLarge(
      problem,
      `its factor needs ${gibibytes(bytes.single)} of memory, and the limit is ${gibibytes(LARGEST_FACTOR)}`,
    );
  }
  if (rest + bytes.single > memoryLimit) {
    throw tooLarge(
      problem,
      `it needs about ${gibibytes(rest + bytes.single)} of memory, and there is ${gibibytes(memoryLimit)}`,
    );
  }
  return Math.min(LARGEST_FACTOR, memoryLimit - rest);
}

function tooLarge({ mesh }: Problem, reason: string): ProblemError {
  return new ProblemError(
    "mesh",
    `with ${mesh.coordinates.length} displacements the model is too large: ${reason}. Coarsen the mesh where stresses vary little, or cut the body along its planes of symmetry.`,
  );
}

export function gibibytes(bytes: number): string {
  return `${Number((bytes / 2 ** 30).toPrecision(3))} GiB`;
}
