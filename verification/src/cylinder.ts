import type { Benchmark, Reference } from "isochor";
import { planeStrainBoreDisplacement, planeStressBoreDisplacement, type Tube } from "./closed-forms/tube.ts";
import { onSameNodes } from "./meshes.ts";

/** The tube of Aly (1981), in inches and psi. */
export const tube: Tube = { inner: 7, outer: 18.625, c10: 80, c01: 20 };

const { inner, outer, c10, c01 } = tube;
const rubber = { model: "mooney-rivlin", c10, c01 } as const;
/** K/μ = 10⁴, so that the penalty formulations can run. It moves the answer by 0.003%. */
const bulk = 2e6;
const PRESSURE = 150;
/** A ring that is free to thin holds less. */
const RING_PRESSURE = 100;

const measured = {
  quantity: { label: "bore displacement", probe: "bore", component: 0 },
  stiffGives: "less",
} as const;
const quarter = [
  { on: "bottom", y: 0 },
  { on: "left", x: 0 },
];
const described = (pressure: number, volume: string): string =>
  `A thick Mooney-Rivlin tube (radii 7 and 18.625, c10 = 80, c01 = 20, ${volume}) with a pressure of ${pressure} in its bore.`;

/** The closed form at a share of the benchmark's load. It throws beyond what the tube can hold. */
export function tubeReference(isThin: boolean, load = 1): Reference {
  const [source, pressure, solution] = isThin
    ? ([
        "the radial equation of a thin ring, by shooting",
        RING_PRESSURE,
        planeStressBoreDisplacement,
      ] as const)
    : ([
        "the closed form for an incompressible tube in plane strain",
        PRESSURE,
        planeStrainBoreDisplacement,
      ] as const);
  const curve = Array.from({ length: 10 }, (_, step) => {
    const loadFactor = (step + 1) / 10;
    return { loadFactor, value: solution(tube, loadFactor * load * pressure) };
  });
  return { source, value: curve[curve.length - 1].value, curve };
}

let thinReference: Reference | undefined;

export function cylinder(): Benchmark[] {
  const long = {
    description: described(PRESSURE, "K/μ = 10⁴"),
    ...measured,
    reference: tubeReference(false),
  };
  const pressed = (on: string, bore: number[]): Benchmark["model"] => ({
    materials: [{ ...rubber, bulk }],
    loads: [{ on, pressure: PRESSURE }],
    probes: { bore: { displacement: bore } },
  });
  const rings = onSameNodes([12, 12], (grid) => ({ ring: { inner, outer, ...grid } }));
  return [
    {
      ...long,
      name: "cylinder-plane-strain",
      title: "Cylinder, plane strain",
      ...rings,
      model: { ...pressed("bore", [inner, 0]), analysis: "plane-strain", constraints: quarter },
    },
    {
      ...long,
      name: "cylinder-axisymmetric",
      title: "Cylinder, axisymmetric",
      ...onSameNodes([12, 4], (grid) => ({
        box: { origin: [inner, 0], size: [outer - inner, 4], ...grid },
      })),
      model: {
        ...pressed("xmin", [inner, 0]),
        analysis: "axisymmetric",
        constraints: ["ymin", "ymax"].map((on) => ({ on, y: 0 })),
      },
    },
    {
      ...long,
      name: "cylinder-3d",
      title: "Cylinder, 3D",
      ...onSameNodes([8, 8, 2], (grid) => ({ ring: { inner, outer, height: 4, ...grid } })),
      model: {
        ...pressed("bore", [inner, 0, 0]),
        constraints: [...quarter, ...["zmin", "zmax"].map((on) => ({ on, z: 0 }))],
      },
    },
    {
      name: "cylinder-plane-stress",
      title: "Cylinder, plane stress",
      description: described(RING_PRESSURE, "incompressible"),
      ...measured,
      // The shooting takes longer than a solve.
      get reference() {
        thinReference ??= tubeReference(true);
        return thinReference;
      },
      ...onSameNodes([24, 12], (grid) => ({ ring: { inner, outer, ...grid } }), "plane-stress"),
      model: {
        analysis: "plane-stress",
        materials: [{ ...rubber, bulk: "incompressible" }],
        constraints: quarter,
        loads: [{ on: "bore", pressure: RING_PRESSURE }],
        probes: { bore: { displacement: [inner, 0] } },
      },
    },
  ];
}
