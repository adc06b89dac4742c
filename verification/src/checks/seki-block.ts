import { box } from "@isochor/mesh";
import { type Model, type State, solve } from "isochor";
import { root } from "../closed-forms/root.ts";
import { check, type Suite } from "./check.ts";

const [WIDTH, HEIGHT] = [16, 32];
/** The share of its height by which it is pushed down. */
const PUSH = 0.05;
const law = { model: "seki-atluri-1", c1: 1, k0: 0.1, n: 0.25, bulk: "incompressible" } as const;
const source = "Seki and Atluri (1994)";

/** `flaw` moves the top left node inwards. */
function block(across: number, flaw: number): Model {
  const mesh = box({ size: [WIDTH, HEIGHT], divisions: [across, 2 * across], cell: "quad4" });
  mesh.coordinates[2 * (across + 1) * 2 * across] += flaw;
  return {
    mesh,
    analysis: "plane-strain",
    formulation: "hybrid-stress",
    materials: [law],
    constraints: [
      { on: "ymin", y: 0 },
      { on: "ymax", x: 0, y: -PUSH * HEIGHT },
    ],
    probes: { load: { reaction: "ymin" } },
  };
}

/** Their equations 115 to 122: the load at the full push, with a band at 45° of this height. */
function loadWithBand(thickness: number): number {
  const pushAt = (stretch: number): number => {
    const [g, h] = [-1, 1].map((sign) => (stretch ** -2 + sign * stretch ** 2) / 2);
    const strain = (shear: number): number =>
      Math.sqrt((1 / stretch - stretch) ** 2 + 2 * shear * g + shear ** 2 * h);
    const shear = root((own) => g - (strain(own) / law.k0) ** (2 * law.n - 2) * (g + own * h), 0.15, 20);
    return HEIGHT * (1 - stretch) + (shear * stretch * thickness) / 2;
  };
  const stretch = root((own) => pushAt(own) - PUSH * HEIGHT, 0.972, 0.99);
  return 2 * law.c1 * WIDTH * (stretch ** -3 - stretch);
}

/** The slope of the line through the cells that have softened, in degrees, and how many of them a column has. */
function bandOf({ fields }: State, across: number): { angle: number; cells: number } {
  const { start, deformation: F } = fields.points;
  const softened = [...Array(start.length - 1).keys()].filter((cell) => {
    let shear = 0;
    for (let at = 9 * start[cell]; at < 9 * start[cell + 1]; at += 9)
      shear += Math.hypot(F[at] - F[at + 4], F[at + 1] + F[at + 3]) / 4;
    return shear > law.k0;
  });
  const mean = (value: (x: number, y: number) => number): number =>
    softened.reduce((sum, cell) => sum + value(cell % across, Math.floor(cell / across)), 0) /
    softened.length;
  const [x, y] = [mean((own) => own), mean((_, own) => own)];
  const slope = mean((a, b) => (a - x) * (b - y)) / mean((a) => (a - x) ** 2);
  return { angle: (Math.atan(Math.abs(slope)) * 180) / Math.PI, cells: softened.length / across };
}

const ACROSS = 8;

export const sekiBlock: Suite = {
  name: "seki-block",
  title: "A softening block through its critical point, to a shear band, with hybrid-stress",
  async run({ full }) {
    const { converged, steps, probes, state } = await solve({
      ...block(ACROSS, 0.001),
      arcLength: true,
      stability: false,
    });
    const band = converged && state ? bandOf(state, ACROSS) : undefined;
    const turn = steps.find(({ loadFactor }, k) => loadFactor > steps[k + 1]?.loadFactor);
    const critical = {
      source,
      expected: 4.3,
      tolerance: 0.2,
      basis: "5%: it depends on the cells in the corners, where the band starts",
    };
    const load = loadWithBand((2 * WIDTH) / ACROSS);
    const checks = [
      check({
        name: "seki-block: compression at which it snaps back, in %",
        ...critical,
        actual: turn ? 100 * PUSH * turn.loadFactor : null,
      }),
      check({
        name: "seki-block: the band's angle",
        source,
        expected: 45,
        actual: band?.angle ?? null,
        tolerance: 3.6,
        basis: "half a cell in eight",
      }),
      check({
        name: "seki-block: the band's thickness, in cells",
        source,
        expected: 2,
        actual: band?.cells ?? null,
        tolerance: 0.5,
        basis: "the printed digit",
      }),
      check({
        name: "seki-block: load at 5%",
        source: "their semi-inverse solution",
        expected: load,
        actual: converged ? probes.load[1] : null,
        tolerance: 0.05 * load,
        basis: "5%: it leaves out the held top",
      }),
    ];
    if (!full) return checks;
    const { criticalPoints: [first] = [] } = await solve({ ...block(16, 0), stability: true });
    return [
      ...checks,
      check({
        name: "seki-block: first critical point on their 16 × 32 cells, in %",
        ...critical,
        actual: first ? 100 * PUSH * first.loadFactor : null,
      }),
    ];
  },
};
