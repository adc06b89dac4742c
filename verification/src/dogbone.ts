import type { Benchmark } from "isochor";
import { onSameNodes } from "./meshes.ts";

const HALF_LENGTH = 57.5;
/** A point of the neck, where the stretch is uniform. */
const GAUGE = 2;

/** The neck's stretch at each extension of the whole specimen (Malkus and Fuller 1981). */
const PUBLISHED = [
  { extension: 0.1, stretch: 1.179 },
  { extension: 1, stretch: 3.02 },
  { extension: 2, stretch: 5.01 },
];

interface Pull {
  readonly name: string;
  readonly title: string;
  readonly analysis: "plane-stress" | "3d";
  readonly extension: number;
  readonly bulk: number | "incompressible";
  readonly volume: string;
}

function pull({ name, title, analysis, extension, bulk, volume }: Pull): Benchmark {
  const solid = analysis === "3d";
  // At a small extension the stretch is mostly its leading 1, which would hide any error.
  const rest = extension < 1 ? 0 : 1;
  const curve = PUBLISHED.filter((point) => point.extension <= extension).map((point) => ({
    loadFactor: point.extension / extension,
    value: point.stretch - 1 + rest,
  }));
  return {
    name,
    title,
    description: `An ASTM D412 die C specimen of Mooney-Rivlin rubber (c10 = 0.5, c01 = 0.1, ${volume}), extended by ${100 * extension}%.`,
    quantity: {
      label: rest ? "neck stretch" : "neck strain",
      probe: "gauge",
      component: 1,
      scale: 1 / GAUGE,
      offset: rest,
    },
    // The neck deforms uniformly, so it cannot lock. It takes up what locked shoulders refuse.
    stiffGives: "more",
    reference: { source: "Malkus and Fuller (1981)", value: curve[curve.length - 1].value, curve },
    ...onSameNodes(solid ? [4, 24, 2] : [6, 40], (dogbone) => ({ dogbone }), analysis),
    model: {
      analysis,
      ...(!solid && { thickness: 2.5 }),
      materials: [{ model: "mooney-rivlin", c10: 0.5, c01: 0.1, bulk }],
      constraints: [
        { on: "axis", x: 0 },
        { on: "waist", y: 0 },
        { on: "grip", x: 0, y: extension * HALF_LENGTH },
        ...(solid ? ["midplane", "grip"].map((on) => ({ on, z: 0 })) : []),
      ],
      steps: Math.max(5, 10 * extension),
      probes: { gauge: { displacement: solid ? [0, GAUGE, 0] : [0, GAUGE] }, grip: { reaction: "grip" } },
    },
  };
}

export function dogbone(): Benchmark[] {
  const pulls: Pull[] = [
    {
      name: "dogbone-plane-stress",
      title: "Dogbone, plane stress",
      analysis: "plane-stress",
      extension: 2,
      bulk: "incompressible",
      volume: "incompressible",
    },
    {
      name: "dogbone-3d-10",
      title: "Dogbone, 3D at 10%",
      analysis: "3d",
      extension: 0.1,
      bulk: 12000,
      volume: "K/μ = 10⁴",
    },
    // With a stiffer penalty than the paper's, the penalty elements turn unstable on the way to 100%.
    {
      name: "dogbone-3d-100",
      title: "Dogbone, 3D at 100%",
      analysis: "3d",
      extension: 1,
      bulk: 100,
      volume: "the paper's soft penalty, K/μ = 83",
    },
  ];
  return pulls.map(pull);
}
