import { readFileSync } from "node:fs";
import { describeMesh, FileError, filesBeside, type ReadOptions, readMesh } from "@isochor/io";
import { checkMesh, MeshError } from "@isochor/mesh";
import { EXIT, UsageError } from "./exit.ts";
import { note, print, printJson, printTable } from "./terminal.ts";

const KINDS = ["points", "lines", "surface cells", "volume cells"];

export async function meshCommand(file: string, { json }: { json?: boolean }): Promise<number> {
  const bytes = read(file);
  const options = { name: file, include: filesBeside(file) };
  const { format, dimension, nodes, cells, sets } = describeMesh(bytes, options);
  const warnings = obstacles(bytes, options);
  for (const warning of warnings) note(`warning: ${warning}`);
  if (json) {
    printJson({
      format,
      dimension,
      nodes,
      cells,
      sets: [...new Set(sets.map(({ name }) => name))],
      warnings,
    });
    return EXIT.done;
  }
  const counts = Object.entries(cells).map(([type, count]) => `${count} ${type} cells`);
  print(`${file}: ${[format, `${nodes} nodes`, ...counts].join(", ")}`);
  if (sets.length === 0) print("It has no named sets. A model can still select by ranges, such as {x: 0}.");
  else {
    print();
    printTable(
      [
        { title: "set", text: ({ name }) => name },
        { title: "count", align: "right", text: ({ count }) => String(count) },
        { title: "of", text: (set) => KINDS[set.dimension] },
      ],
      sets,
    );
  }
  return EXIT.done;
}

function read(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new UsageError(
      `cannot read ${file} (${(error as Error).message}). Give the path of a .msh, .vtu or .inp file.`,
    );
  }
}

/** What a solve on this mesh would say. A well-formed file is described all the same. */
function obstacles(bytes: Uint8Array, options: ReadOptions): string[] {
  try {
    return checkMesh(readMesh(bytes, options)).warnings;
  } catch (error) {
    if (error instanceof FileError || error instanceof MeshError)
      return [`This mesh cannot be solved on. ${error.message}`];
    throw error;
  }
}
