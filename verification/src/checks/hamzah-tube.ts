// The paper's own values are up to 9% off the closed form, so that judges ours at the pressures of its tables.
import { solve } from "isochor";
import { chordError, radialError } from "../closed-forms/cell-errors.ts";
import { planeStrainBoreDisplacement, planeStrainStress, type Tube } from "../closed-forms/tube.ts";
import { type Check, check, type Suite } from "./check.ts";
import { polar, SYMMETRY } from "./tube-models.ts";

/** In mm and MPa. */
const tube: Tube = { inner: 70, outer: 186, c10: 1.3789, c01: 0.324855 };
const { inner, outer, c10, c01 } = tube;
/** Table 2 labels its rows 1, 2, 3, 3.5 and 4 MPa, but the tube holds no more than 3.33. Its stresses are of these. */
const PRESSURES = [1, 1.5, 2, 2.5, 3];
/** His 96 bricks; he does not say how they lie. */
const [RADIAL, HOOP] = [12, 8];

const width = (outer - inner) / RADIAL;
const stiffening = radialError(width, inner) + chordError(HOOP);
const share = `${(100 * stiffening).toFixed(2)}%`;

const displacement = (pressure: number): number => planeStrainBoreDisplacement(tube, pressure);
/** In the middle of the first cell, since a constant pressure is only first-order accurate at the bore itself. */
const hoopStress = (pressure: number): number =>
  planeStrainStress(tube, displacement(pressure), inner + width / 2).hoop;

async function checksAt(pressure: number): Promise<Check[]> {
  const { converged, probes, state } = await solve({
    mesh: { ring: { inner, outer, height: 400, divisions: [RADIAL, HOOP, 1], cell: "hex8" } },
    formulation: "q1p0",
    materials: [{ model: "mooney-rivlin", c10, c01, bulk: "incompressible" }],
    constraints: [...SYMMETRY, ...["zmin", "zmax"].map((on) => ({ on, z: 0 }))],
    loads: [{ on: "bore", pressure }],
    probes: { bore: { displacement: [inner, 0, 0] } },
    steps: 3,
  });
  const error = (exact: typeof displacement): number => exact(pressure) - exact(pressure / (1 + stiffening));
  return [
    check({
      name: `hamzah-tube: bore displacement at ${pressure} MPa`,
      source: "closed form",
      expected: displacement(pressure),
      actual: converged ? probes.bore[0] : null,
      tolerance: error(displacement),
      basis: `linear cells of this size are up to ${share} too stiff`,
    }),
    check({
      name: `hamzah-tube: first cell's hoop stress at ${pressure} MPa`,
      source: "closed form",
      expected: hoopStress(pressure),
      actual: converged && state ? polar(state.fields.cells.stress, Math.PI / 4 / HOOP).hoop : null,
      tolerance: error(hoopStress) + (hoopStress(pressure) * (width / inner) ** 2) / 4,
      basis: `that ${share}, and (h/R)²/4 between a cell's mean and its middle; Table 2's pressures are corrected`,
    }),
  ];
}

export const hamzahTube: Suite = {
  name: "hamzah-tube",
  title: "The tube of Hamzah (2012), on 96 q1p0 bricks",
  async run() {
    const checks: Check[] = [];
    for (const pressure of PRESSURES) checks.push(...(await checksAt(pressure)));
    return checks;
  },
};
