// The bar of Simo (1988), and a plate of the same section.
import type { CellType } from "@isochor/mesh";
import type { Benchmark, MaterialSpec, MeshSpec, Model } from "isochor";
import { onSameNodes } from "./meshes.ts";

export const [RADIUS, LENGTH] = [6.413, 26.667];
/** The width in the middle over that at the ends, which tells the neck where to form. */
const WAIST = 0.982;

/** In MPa. */
export const STEEL = { yield: 450, hardening: 129.24, voce: { saturation: 715, rate: 16.93 } };

/** A quarter of the section, with its cells crowded towards the middle at y = 0. */
export function taperedBar(grid: { divisions: number[]; cell: CellType }, waist = WAIST): MeshSpec {
  const corners = [
    [0, 0],
    [waist * RADIUS, 0],
    [RADIUS, LENGTH],
    [0, LENGTH],
  ];
  return { quadrilateral: { corners, grading: [1, 12], ...grid } };
}

export function pulled(material: MaterialSpec, pull: number): Omit<Model, "mesh"> {
  return {
    materials: [material],
    constraints: [
      { on: "left", x: 0 },
      { on: "bottom", y: 0 },
      { on: "top", y: pull },
    ],
    probes: { force: { reaction: "top" } },
  };
}

/** At each tenth of the pull, from peers/necking_calculix.py on 10 × 30 cells. */
export const CALCULIX = {
  axisymmetric: {
    pull: 5,
    contraction: [0.06266, 0.1237, 0.18608, 0.25266, 0.33262, 0.47446, 0.71792, 1.0295, 1.3947, 1.8097],
    force: [64242, 69855, 73523, 75809, 77077, 77253, 75234, 71228, 65931, 59551],
  },
  "plane-strain": {
    pull: 4,
    contraction: [0.086911, 0.17894, 0.26986, 0.36048, 0.4524, 0.54973, 0.66606, 0.87577, 1.2082, 1.6047],
    force: [3679.1, 4006.8, 4234.2, 4388.4, 4489, 4550.2, 4581, 4575.6, 4501.3, 4364.5],
  },
};

export function neckingModel(analysis: keyof typeof CALCULIX): Omit<Model, "mesh"> {
  const model = pulled({ model: "von-mises", E: 206900, nu: 0.29, ...STEEL }, CALCULIX[analysis].pull);
  return {
    ...model,
    analysis,
    steps: 50,
    probes: { neck: { displacement: [WAIST * RADIUS, 0] }, ...model.probes },
  };
}

export function necking(): Benchmark[] {
  return (["axisymmetric", "plane-strain"] as const).map((analysis) => {
    const { pull, contraction } = CALCULIX[analysis];
    const body = analysis === "axisymmetric" ? "bar" : "plate";
    return {
      name: `necking-${analysis}`,
      title: `Necking ${body}, ${analysis.replace("-", " ")}`,
      description: `A steel ${body} with a slight waist, pulled by ${Math.round((100 * pull) / LENGTH)}%. Its plastic flow keeps volume.`,
      quantity: { label: "contraction of the neck", probe: "neck", component: 0, scale: -1 },
      stiffGives: "less",
      reference: {
        value: contraction[9],
        source: "CalculiX, on 10 × 30 quadratic cells",
        curve: contraction.map((value, step) => ({ loadFactor: (step + 1) / 10, value })),
      },
      ...onSameNodes([8, 24], taperedBar, analysis),
      model: neckingModel(analysis),
    };
  });
}
