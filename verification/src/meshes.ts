import { type CellType, referenceCell } from "@isochor/mesh";
import type { Analysis, Benchmark, MeshSpec } from "isochor";

type Grid = { divisions: number[]; cell: CellType };

/** The cells that only a few formulations are meant for. */
const FURTHER: Record<string, Partial<Record<CellType, string[]>>> = {
  solid: { tet4: ["displacement", "mini"], hex20: ["q2q1", "q2p1"] },
  plane: { tri3: ["displacement", "mini"], quad8: ["q2q1", "q2p1", "aly", "dilatation"] },
  sheet: { tri3: ["plane-stress"], tri10: ["plane-stress"], tri15: ["plane-stress"] },
};

/** Cells of order k are k times the size of linear ones, so that all have the same nodes, or nearly. */
export function onSameNodes(
  divisions: number[],
  mesh: (grid: Grid) => MeshSpec,
  analysis?: Analysis,
): Pick<Benchmark, "meshes" | "furtherMeshes"> {
  const of = (cell: CellType): MeshSpec => {
    const { order } = referenceCell(cell);
    // An even count keeps a mesh line in the middle, where a load may end.
    return mesh({
      cell,
      divisions: divisions.map((count) =>
        count % order === 0 ? count / order : 2 * Math.ceil(count / order / 2),
      ),
    });
  };
  const isSolid = divisions.length === 3;
  const further = FURTHER[isSolid ? "solid" : analysis === "plane-stress" ? "sheet" : "plane"];
  return {
    meshes: (isSolid ? (["hex8", "hex27", "tet10"] as const) : (["quad4", "quad9", "tri6"] as const)).map(of),
    furtherMeshes: Object.entries(further).map(([cell, formulations]) => ({
      mesh: of(cell as CellType),
      formulations,
    })),
  };
}
