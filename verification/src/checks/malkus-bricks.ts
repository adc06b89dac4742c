// The penalty brick of Malkus and Fuller (1981), alone and in their specimen at 100% on 3 × 15 × 1 cells.
import { type Cell, referenceCell } from "@isochor/mesh";
import { determinant, inverse, multiply, norm, type Tensor2, tensor2 } from "@isochor/tensor";
import { type Model, type State, solve } from "isochor";
import { penalisedBar } from "../closed-forms/mooney-rivlin-bar.ts";
import { dogbone } from "../dogbone.ts";
import { type Check, check, exactly, type Suite } from "./check.ts";
import { probesOf } from "./solved.ts";

const RUBBER = { c10: 0.5, c01: 0.1 };
const Z = 50 * RUBBER.c10;
const METHOD: Pick<Model, "formulation" | "materials"> = {
  formulation: "malkus",
  // The plain invariants have a bulk modulus of their own, beside the penalty's.
  materials: [{ model: "mooney-rivlin", ...RUBBER, bulk: 4 * Z + (4 * RUBBER.c01 - 2 * RUBBER.c10) / 3 }],
};
const [ACROSS, ALONG] = [3, 15];
/** The last row of cells in the straight neck, where their section lies. */
const SECTION = 3;

/** Their equation 53, at a brick's centre. */
function pressure({ mesh: { coordinates }, displacement }: State, { nodes }: Cell): number {
  const slopes = referenceCell("hex8").gradients([0, 0, 0]);
  const gradient = (at: (k: number) => number): Tensor2 =>
    tensor2().map((_, ij) =>
      nodes.reduce((sum, node, a) => sum + at(3 * node + Math.floor(ij / 3)) * slopes[3 * a + (ij % 3)], 0),
    );
  const F = multiply(
    gradient((k) => coordinates[k] + displacement[k]),
    inverse(gradient((k) => coordinates[k])),
  );
  const I3 = determinant(F) ** 2;
  return Z * (I3 - 1) * I3 + RUBBER.c01 * (norm(inverse(F)) ** 2 - 3);
}

async function brick(): Promise<Check[]> {
  const probe = await probesOf({
    ...METHOD,
    mesh: { box: { size: [1, 1, 1], divisions: [1, 1, 1], cell: "hex8" } },
    constraints: [
      { on: "xmin", x: 0 },
      { on: "ymin", y: 0 },
      { on: "zmin", z: 0 },
      { on: "xmax", x: 2 },
    ],
    probes: { corner: { displacement: [1, 1, 1] }, end: { reaction: "xmax" } },
  });
  const { lateral, nominalStress } = penalisedBar(RUBBER, Z, 3);
  const name = "malkus-bricks: one brick at stretch 3";
  const source = "Malkus and Fuller (1981), equation 21";
  return [
    check({ name: `${name}, width`, source, actual: 1 + probe("corner", 1), ...exactly(lateral) }),
    check({ name: `${name}, force`, source, actual: probe("end", 0), ...exactly(nominalStress) }),
  ];
}

async function specimen(): Promise<Check[]> {
  const [, , { model }] = dogbone();
  const mesh = { dogbone: { divisions: [ACROSS, ALONG, 1], cell: "hex8" } } as const;
  const { converged, state } = await solve({ ...model, ...METHOD, mesh });
  const pressures = converged && state ? state.mesh.cells.map((cell) => pressure(state, cell)) : [];
  const row = (k: number): number[] => Array.from({ length: ACROSS }, (_, i) => pressures[ACROSS * k + i]);
  const tilt = (k: number): number => row(k)[ACROSS - 1] - row(k)[0];
  return [
    check({
      name: "malkus-bricks: reversals of H̄'s tilt, over five rows about that section",
      source: "Malkus and Fuller (1981), section 5.4",
      expected: 4,
      actual: [-2, -1, 0, 1].reduce(
        (sum, k) => sum + (1 - Math.sign(tilt(SECTION + k) * tilt(SECTION + k + 1))) / 2,
        0,
      ),
      tolerance: 0,
      basis:
        "a count: each row reverses the last, as in their checkerboard, but their high-low-high row does not appear on die C",
    }),
  ];
}

export const malkusBricks: Suite = {
  name: "malkus-bricks",
  title: "The penalty brick with z = 50 c10, and its oscillating pressure in the dogbone",
  run: async () => [...(await brick()), ...(await specimen())],
};
