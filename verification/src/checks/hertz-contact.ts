// Hertz (1882): a rigid sphere, or a cylinder, pressed a little way into an elastic half-space.
import { box, type Mesh } from "@isochor/mesh";
import { solve } from "isochor";
import { type Check, check, type Suite } from "./check.ts";

/** E/(1 − ν²), for an incompressible solid of unit shear modulus. */
const MODULUS = 4;
/** The contact's radius, on an indenter of unit radius. */
const REACH = 0.02;
/** In such radii. The sphere's force is too large by about 1.7 over this. */
const DEPTH = 400;
const source = "Hertz (1882)";
const basis = "3%, for a body of finite depth and strain";

/** Its cells are a tenth of the contact's radius under the indenter, and grow away from it. */
function halfSpace(): Mesh {
  const mesh = box({ origin: [0, -1], size: [1, 1], divisions: [30, 30], cell: "quad9" });
  const grade = (s: number): number =>
    REACH * (3 * s + (DEPTH - 3) * Math.max(0, (Math.abs(s) - 0.4) / 0.6) ** 4 * Math.sign(s));
  const onGrid = (s: number): number =>
    (grade(Math.floor(30 * s + 1e-6) / 30) + grade(Math.ceil(30 * s - 1e-6) / 30)) / 2;
  return { ...mesh, coordinates: mesh.coordinates.map(onGrid) };
}

async function indent(
  analysis: "axisymmetric" | "plane-strain",
  depth: number,
): Promise<{ force: number; peak: number }> {
  const { converged, probes } = await solve({
    mesh: halfSpace(),
    analysis,
    materials: [{ model: "neo-hooke", mu: 1, bulk: "incompressible" }],
    constraints: [
      { on: "ymin", x: 0, y: 0 },
      { on: "xmin", x: 0 },
    ],
    obstacles: { indenter: { sphere: { centre: [0, 1], radius: 1 }, on: "ymax", move: [0, -depth] } },
    steps: 2,
    probes: { force: { contactForce: "indenter" }, peak: { contactPressure: [REACH / 10, 0] } },
  });
  // The probe is at a tenth of the radius, as a node on the axis has next to no area.
  return converged ? { force: -probes.force[1], peak: probes.peak[0] } : { force: NaN, peak: NaN };
}

function within(name: string, expected: number, actual: number): Check {
  return check({
    name: `hertz-contact: ${name}`,
    source,
    expected,
    actual,
    tolerance: 0.03 * expected,
    basis,
  });
}

export const hertzContact: Suite = {
  name: "hertz-contact",
  title: "A rigid sphere and a rigid cylinder on incompressible rubber",
  async run() {
    const sphere = await indent("axisymmetric", REACH ** 2);
    // A cylinder's approach depends on the body's depth, so its pressure is judged by its force.
    const cylinder = await indent("plane-strain", 3 * REACH ** 2);
    const halfWidth = Math.sqrt((8 * cylinder.force) / (Math.PI * MODULUS));
    return [
      within("the sphere's force", (4 / 3) * MODULUS * REACH ** 3, sphere.force),
      within("its pressure", ((2 * MODULUS * REACH) / Math.PI) * Math.sqrt(0.99), sphere.peak),
      within(
        "the cylinder's pressure",
        (MODULUS / 2) * Math.sqrt(halfWidth ** 2 - (REACH / 10) ** 2),
        cylinder.peak,
      ),
    ];
  },
};
