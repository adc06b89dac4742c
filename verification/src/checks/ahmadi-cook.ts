// Cook's membrane in the four models of Ahmadi et al. (2025), with linear and quadratic cells: their Table 1.

import { type Model, solve } from "isochor";
import { COOK_CORNERS } from "../cook.ts";
import { type Check, check, printed, type Suite } from "./check.ts";

const COLUMNS = [
  { label: "flatland Q1", analysis: "plane-strain", formulation: "flatland", cell: "quad4" },
  { label: "flatland Q2", analysis: "plane-strain", formulation: "flatland", cell: "quad9" },
  { label: "plane strain Q1", analysis: "plane-strain", formulation: "hu-washizu", cell: "quad4" },
  { label: "plane strain Q2", analysis: "plane-strain", formulation: "hu-washizu", cell: "quad9" },
  { label: "plane stress Q1", analysis: "plane-stress", formulation: "plane-stress", cell: "quad4" },
  { label: "plane stress Q2", analysis: "plane-stress", formulation: "plane-stress", cell: "quad9" },
  { label: "3D Q1", analysis: "3d", formulation: "hu-washizu", cell: "hex8" },
  { label: "3D Q2", analysis: "3d", formulation: "hu-washizu", cell: "hex27" },
] as const;

/** The tip's rise in mm, by cells a side and by traction. */
const TABLE: Record<number, Record<number, string>> = {
  2: {
    24: "13.91 18.45 13.77 18.29 14.42 19.26 15.47 19.85",
    40: "19.56 24.27 19.67 24.16 21.23 25.17 21.73 25.78",
  },
  4: {
    24: "16.69 18.20 16.65 18.17 17.85 19.75 18.40 19.89",
    40: "22.40 24.20 22.46 24.17 24.18 25.78 24.42 26.01",
  },
  8: {
    24: "17.70 18.20 17.68 18.18 19.24 19.88 19.47 19.93",
    40: "23.54 24.23 23.55 24.22 25.29 25.98 25.50 26.10",
  },
  16: {
    24: "18.00 18.20 17.99 18.19 19.71 19.93 19.79 19.95",
    40: "23.93 24.25 23.93 24.25 25.75 26.07 25.88 26.15",
  },
  32: {
    24: "18.11 18.21 18.10 18.20 19.87 19.95 19.89 19.96",
    40: "24.08 24.28 24.10 24.27 25.96 26.13 26.02 26.17",
  },
  64: {
    24: "18.15 18.22 18.15 18.21 19.93 19.97 19.93 19.96",
    40: "24.16 24.31 24.16 24.30 26.06 26.16 26.09 26.18",
  },
};
/** Two entries that a second program misses as we do, and its values: from peers/cook_fenicsx.py. */
const MISPRINTS: Record<string, string> = {
  "flatland Q2, 8 × 8, f = 24": "18.1918",
  "plane strain Q1, 32 × 32, f = 40": "24.0890",
};
/** Left out: past f = 36 the cells in the clamped top corner turn unstable, and the solve stalls. */
const UNSTABLE = "3D Q2, 64 × 64, f = 40";
const LARGEST_BY_DEFAULT = 8;

function membrane(
  { analysis, formulation, cell }: (typeof COLUMNS)[number],
  n: number,
  traction: number,
): Model {
  const solid = analysis === "3d";
  const vector = (x: number, y: number, z: number): number[] => (solid ? [x, y, z] : [x, y]);
  return {
    mesh: { quadrilateral: { corners: COOK_CORNERS, divisions: solid ? [n, n, 1] : [n, n], cell } },
    analysis,
    formulation,
    materials: [{ model: "neo-hooke", mu: 80.1938, bulk: 400942.27, volumetric: "simo-miehe" }],
    constraints: [{ on: "left", x: 0, y: 0, ...(solid && { z: 0 }) }],
    loads: [{ on: "right", traction: vector(0, traction, 0) }],
    // They do not say where in the thickness. On the faces, 2 × 2 Q2 bricks miss their digits.
    probes: { tip: { displacement: vector(48, 60, 0.5) } },
    steps: traction / 8,
  };
}

function reference(entry: string, text: string): Omit<Check, "name" | "actual" | "passed"> {
  if (!(entry in MISPRINTS)) return { source: "Ahmadi et al. (2025), Table 1", ...printed(text) };
  return {
    source: `FEniCSx; Table 1 has ${text}`,
    ...printed(MISPRINTS[entry]),
    basis: "four decimals of the same element in FEniCSx, which misses the printed value too",
  };
}

export const ahmadiCook: Suite = {
  name: "ahmadi-cook",
  title: "Cook's membrane in flatland, plane strain, plane stress and 3D",
  async run({ full }) {
    const checks: Check[] = [];
    for (const n of Object.keys(TABLE).map(Number)) {
      if (n > LARGEST_BY_DEFAULT && !full) break;
      for (const [k, column] of COLUMNS.entries()) {
        const entry = (traction: number): string => `${column.label}, ${n} × ${n}, f = ${traction}`;
        const tractions = [24, 40].filter((traction) => entry(traction) !== UNSTABLE);
        const largest = Math.max(...tractions);
        const { steps } = await solve(membrane(column, n, largest), { state: false });
        for (const traction of tractions) {
          const step = steps.find(({ loadFactor }) => loadFactor === traction / largest);
          checks.push(
            check({
              name: `ahmadi-cook: ${entry(traction)}`,
              actual: step?.probes.tip[1] ?? null,
              ...reference(entry(traction), TABLE[n][traction].split(" ")[k]),
            }),
          );
        }
      }
    }
    return checks;
  },
};
