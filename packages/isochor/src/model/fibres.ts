// Directions of fibres that vary from cell to cell.
import { type Derivatives, differentiate, FormulaError } from "@isochor/formula";
import type { Analysis } from "@isochor/kernel";
import { type Mesh, referenceCell } from "@isochor/mesh";
import * as z from "zod";
import { fault, ModelError, type Path, placing, quote } from "./errors.ts";
import type { FibreSpec } from "./model.ts";
import { expecting, faultsOf, listOf, number, object } from "./values.ts";

const direction = (component: z.ZodType): z.ZodType =>
  listOf(component, "two or three components").min(2).max(3);

export const fibresSchema = listOf(
  z.union(
    [
      direction(z.union([number, z.string()], expecting("a number, or a formula in x, y and z"))),
      object({ cells: listOf(direction(number), "directions, one for each cell") }),
    ],
    expecting("a direction such as [1, 0, 0], or {cells: [...]}. For one family write [[1, 0, 0]]"),
  ),
  "directions, one for each family",
).min(1);

/** Where a material's fibres are. */
export interface FibrePlace {
  readonly mesh: Mesh;
  readonly cells: readonly number[];
}

/** Returns the families with any list in the order of `cells`, and the directions in the first cell. */
export function checkFibres(
  given: unknown,
  place: FibrePlace,
  analysis: Analysis,
  path: Path,
): { families: FibreSpec[]; first: number[][] } {
  const parsed = fibresSchema.safeParse(given);
  if (!parsed.success) throw new ModelError(faultsOf(parsed.error.issues, path).slice(0, 1));
  const { mesh, cells } = place;
  const rank = new Map(cells.toSorted((a, b) => a - b).map((cell, k) => [cell, k]));
  const families = (parsed.data as FibreSpec[]).map((family, k) => {
    if (!("cells" in family)) return family;
    if (family.cells.length === cells.length)
      return { cells: cells.map((cell) => family.cells[rank.get(cell) as number]) };
    throw fault(
      [...path, k, "cells"],
      `${family.cells.length} directions do not fit ${cells.length} cells. Give one for each cell of this material.`,
    );
  });
  const directions = placing(path, FormulaError, () => directionsAt(families, place));
  const inCell = (index: number): number[][] =>
    families.map((_, k) => [...directions.subarray(3 * (index * families.length + k)).subarray(0, 3)]);
  for (const [index, cell] of cells.entries()) {
    const own = inCell(index);
    const where = `in cell ${mesh.cellLabels?.[cell] ?? cell + 1}`;
    if (!own.flat().every(Number.isFinite))
      throw fault(path, `the fibres have no direction ${where}. Make them finite, and not zero.`);
    if (analysis !== "3d" && !own.every((fibre) => own.some((other) => isMirrored(fibre, other)))) {
      throw fault(
        path,
        `${where} the fibres are ${quote(own.map((fibre) => fibre.map((x) => Number(x.toPrecision(3)))))}, which would shear the body out of its plane. Put them in the plane or square to it, pair them as [x, y, z] and [x, y, -z], or solve in 3D.`,
      );
    }
  }
  return { families, first: inCell(0) };
}

function isMirrored([x, y, z]: readonly number[], other: readonly number[]): boolean {
  return Math.abs(x * other[0] + y * other[1] - z * other[2]) > 1 - 1e-10;
}

/** Unit vectors, family by family within cell by cell. A formula is taken at the cell's centre. */
export function directionsAt(families: readonly FibreSpec[], { mesh, cells }: FibrePlace): Float64Array {
  const directions = new Float64Array(3 * families.length * cells.length);
  families.forEach((family, k) => {
    const formulas: Derivatives[] =
      "cells" in family
        ? []
        : family.map((part) => differentiate(`${part}`, { variables: [], inputs: ["x", "y", "z"] }));
    cells.forEach((cell, index) => {
      const centre = centreOf(mesh, cell);
      // Refinement keeps each cell's children together, and gives all cells as many.
      const [x, y, z = 0] =
        "cells" in family
          ? family.cells[Math.floor((index * family.cells.length) / cells.length)]
          : formulas.map((formula) => formula.evaluate(centre));
      const length = Math.hypot(x, y, z);
      directions.set([x / length, y / length, z / length], 3 * (index * families.length + k));
    });
  });
  return directions;
}

function centreOf({ cells, coordinates, dimension }: Mesh, cell: number): number[] {
  const { type, nodes } = cells[cell];
  const reference = referenceCell(type);
  const vertices = reference.nodes.slice(0, reference.vertexCount);
  const weights = reference.values(
    vertices[0].map((_, i) => vertices.reduce((sum, xi) => sum + xi[i], 0) / vertices.length),
  );
  return [0, 1, 2].map((i) =>
    i < dimension
      ? nodes.reduce((sum, node, a) => sum + weights[a] * coordinates[dimension * node + i], 0)
      : 0,
  );
}
