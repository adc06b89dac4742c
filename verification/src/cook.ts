import type { Analysis, Benchmark } from "isochor";
import { onSameNodes } from "./meshes.ts";

export const COOK_CORNERS = [
  [0, 0],
  [48, 44],
  [48, 60],
  [0, 44],
];
/** At the upper right corner, with Q2 on 64 × 64 cells (Ahmadi et al. 2025, Table 1). */
const PUBLISHED = { "plane-strain": 18.21, "plane-stress": 19.97 };

function membrane(analysis: Analysis & keyof typeof PUBLISHED): Benchmark {
  const value = PUBLISHED[analysis];
  return {
    name: `cook-${analysis}`,
    title: `Cook's membrane, ${analysis.replace("-", " ")}`,
    description:
      "A tapered neo-Hooke panel (μ = 80.19, K/μ = 5000), clamped on the left, with a dead shear of 24 on the right.",
    quantity: { label: "tip displacement", probe: "tip", component: 1 },
    stiffGives: "less",
    reference: { value, source: "Ahmadi et al. (2025)", curve: [{ loadFactor: 1, value }] },
    ...onSameNodes([24, 24], (grid) => ({ quadrilateral: { corners: COOK_CORNERS, ...grid } }), analysis),
    model: {
      analysis,
      materials: [{ model: "neo-hooke", mu: 80.1938, bulk: 400942.27 }],
      constraints: [{ on: "left", x: 0, y: 0 }],
      loads: [{ on: "right", traction: [0, 24] }],
      probes: { tip: { displacement: COOK_CORNERS[2] } },
    },
  };
}

export function cook(): Benchmark[] {
  return [membrane("plane-strain"), membrane("plane-stress")];
}
