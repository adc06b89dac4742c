import { tube } from "../cylinder.ts";
import { builtIn } from "./altered.ts";
import { grid, type Row, row } from "./aly-rows.ts";
import type { Check, Suite } from "./check.ts";
import { gather } from "./check.ts";

/** For 1/ε* = 10, 100 and so on. */
const ONE_CELL: Row["values"][] = [
  ["7.389", "-95.82", "379.6"],
  // He prints 7.194, but the stresses beside it are those of 7.199.
  [null, "-95.91", "374.2"],
  ["7.181", "-95.92", "373.7"],
  ["7.180", "-95.92", "373.6"],
  // He prints −95.95, though the column has settled. This is the last penalty at which his solver converged.
  ["7.179", null, "373.6"],
];
const NINE_CELLS: Row["values"][] = [
  ["7.392", "-129.4", "526.4"],
  ["7.202", "-129.5", "512.6"],
  ["7.184", "-129.5", "511.2"],
  ["7.183", "-129.5", "511.1"],
  ["7.182", "-129.5", "511.1"],
  ["7.182", "-129.5", "511.1"],
  ["7.182", "-129.5", "511.1"],
];

/** His 1/ε is (c1 + c2)/ε*, and his law has K = 2/ε − 8 (c1 + c2)/3. */
function sweep(table: string, cells: number, rows: Row["values"][]): AsyncGenerator<Check>[] {
  return rows.map((values, k) =>
    row({
      name: `aly-penalty: 1/ε* = 1e${k + 1}, ${cells} quad8`,
      table,
      shape: grid(cells),
      formulation: builtIn("aly"),
      bulk: (2 * 10 ** (k + 1) - 8 / 3) * (tube.c10 + tube.c01),
      values,
    }),
  );
}

export const alyPenalty: Suite = {
  name: "aly-penalty",
  title: "The tube of Aly (1981), as its penalty grows",
  run: () => gather(...sweep("4.4", 1, ONE_CELL), ...sweep("4.5", 9, NINE_CELLS)),
};
