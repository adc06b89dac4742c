import type { Benchmark } from "isochor";
import { onSameNodes } from "./meshes.ts";

/** From peers/plane_strain_block_fenicsx.py. Half as many cells a side changes the fifth digit. */
const PLANE_STRAIN = [0.15067, 0.27252, 0.36616, 0.43794, 0.49378, 0.53806, 0.57386, 0.60334, 0.628, 0.64896];

const quantity = (component: number): Benchmark["quantity"] => ({
  label: "compression at the centre",
  probe: "centre",
  component,
  scale: -1,
});
const described = (part: string, traction: number): string =>
  `A neo-Hooke block (μ = 80.19, K/μ = 5000) with a dead load of ${traction} on ${part} of its top.`;
const atFullLoad = (value: number, source: string): Benchmark["reference"] => ({
  value,
  source,
  curve: [{ loadFactor: 1, value }],
});

/** The half model of Ahmadi et al. (2025), scaled to unit size. */
function plane(analysis: "plane-strain" | "plane-stress", traction: number): Omit<Benchmark, "reference"> {
  return {
    name: `block-${analysis}`,
    title: `Block, ${analysis.replace("-", " ")}`,
    description: described("half", traction),
    quantity: quantity(1),
    stiffGives: "less",
    ...onSameNodes([16, 16], (grid) => ({ box: { size: [1, 1], ...grid } }), analysis),
    model: {
      analysis,
      materials: [{ model: "neo-hooke", mu: 80.1938, bulk: 400942.27, volumetric: "simo-miehe" }],
      constraints: [
        { on: "xmin", x: 0 },
        { on: "ymin", y: 0 },
        { on: "ymax", x: 0 },
      ],
      loads: [{ on: { x: [0, 0.5], y: 1 }, traction: [0, -traction] }],
      probes: { centre: { displacement: [0, 1] } },
    },
  };
}

export function block(): Benchmark[] {
  const sheet = plane("plane-stress", 1200);
  return [
    {
      name: "block-3d",
      title: "Block, 3D",
      description: described("a quarter", 320),
      quantity: quantity(2),
      stiffGives: "less",
      reference: atFullLoad(
        0.694,
        "FEniCSx on refined meshes (0.6943 with Q1-P0 on 32³ cells, 0.6934 with Q2-Q1 on 8³)",
      ),
      ...onSameNodes([8, 8, 8], (grid) => ({ box: { size: [1, 1, 1], ...grid } })),
      model: {
        materials: [{ model: "neo-hooke", mu: 80.194, bulk: 400943.269 }],
        constraints: [
          { on: "xmin", x: 0 },
          { on: "ymin", y: 0 },
          { on: "zmin", z: 0 },
          { on: "zmax", x: 0, y: 0 },
        ],
        loads: [{ on: { x: [0, 0.5], y: [0, 0.5], z: 1 }, traction: [0, 0, -320] }],
        probes: { centre: { displacement: [0, 0, 1] } },
      },
    },
    {
      ...plane("plane-strain", 600),
      reference: {
        value: PLANE_STRAIN[9],
        source: "FEniCSx, with Q2-Q1 on 64 × 64 cells",
        curve: PLANE_STRAIN.map((value, step) => ({ loadFactor: (step + 1) / 10, value })),
      },
    },
    {
      ...sheet,
      description: `${sheet.description} hybrid-stress runs as four-field: its three-field default turns a cell inside out at half this load.`,
      model: { ...sheet.model, formulation: { name: "hybrid-stress", variant: "four-field" } },
      reference: atFullLoad(0.867, "Ahmadi et al. (2025)"),
    },
  ];
}
