import { describeMesh, filesBeside } from "@isochor/io";
import { EXIT } from "./exit.ts";
import { readInput } from "./input.ts";
import { note, print, printJson, printTable } from "./terminal.ts";

const KINDS = ["points", "lines", "surface cells", "volume cells"];

export async function meshCommand(file: string, { json }: { json?: boolean }): Promise<number> {
  const bytes = readInput(file, "a .msh, .vtu or .inp file");
  const { format, dimension, nodes, cells, sets, warnings } = describeMesh(bytes, {
    name: file,
    include: filesBeside(file),
  });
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
