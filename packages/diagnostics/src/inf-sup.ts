// The numerical inf-sup test of Chapelle and Bathe (1993). With S the H¹ seminorm and T the pressures' mass,
// B S⁻¹ Bᵀ q = λ T q. Each zero λ is a pressure that the displacements cannot feel, and β² is the least of the rest.
import type { Formulation } from "@isochor/kernel";
import { type CellType, referenceCell } from "@isochor/mesh";
import { analyse, factor, type LinearMap, lanczos, multiply } from "@isochor/sparse";
import { observedRate } from "./norms.ts";
import { type Pencil, pencilOf } from "./pencil.ts";
import { misfitOn, problemOn, unitBox } from "./specimen.ts";

export interface InfSupOptions {
  readonly formulation: Formulation;
  readonly cell: CellType;
  /** The cells a side of each mesh. Default: 2 to 32 in the plane, and 2 to 8 in the solid. */
  readonly divisions?: readonly number[];
}

export interface InfSupLevel {
  readonly h: number;
  readonly beta: number;
  /** Not counting the constant, which a clamped boundary leaves free for every element. */
  readonly spuriousModes: number;
  readonly pressures: number;
}

export interface InfSup {
  readonly formulation: string;
  readonly family: string;
  readonly cell: CellType;
  /** They stop short of a mesh whose β is under 0.002, which is not resolved. The first two are always given. */
  readonly levels: readonly InfSupLevel[];
  /** β goes as h to this power between the last two meshes. */
  readonly rate: number;
  /** Whether the finest mesh has no spurious mode, and β has levelled off. */
  readonly stable: boolean;
}

/** A smaller λ is zero. It is far from both round-off and the least true λ of these meshes. */
const ZERO = 1e-7;
/** The shift of the eigenvalue iteration, which must be under the least true λ. */
const SHIFT = 1e-6;
/** The shift keeps every β found above 0.001, so one near that is not the true one. */
const RESOLVED = 2 * Math.sqrt(SHIFT);
/** Unstable elements have a rate of 1 or more, and stable ones tend to 0. */
const LEVELLED_OFF = 0.3;

/** On a unit square in plane strain, or a unit cube, clamped all round. The formulation must fit the cell there. */
export function infSup({ formulation, cell, divisions }: InfSupOptions): InfSup {
  const axes = [0, 1, 2].slice(0, referenceCell(cell).dimension);
  const exact = !misfitOn(formulation, cell, "incompressible");
  const all = (divisions ?? (axes.length === 3 ? [2, 4, 6, 8] : [2, 4, 8, 16, 32])).map((count) => {
    const mesh = unitBox(cell, count);
    const held = [...mesh.sets.values()].flatMap(({ nodes }) => nodes);
    const clamps = held.flatMap((node) => axes.map((direction) => ({ node, direction, displacement: 0 })));
    return { h: 1 / count, ...solve(pencilOf((bulk) => problemOn(mesh, formulation, bulk, clamps), exact)) };
  });
  const unresolved = all.findIndex(({ beta }) => beta < RESOLVED);
  const levels = unresolved < 0 ? all : all.slice(0, Math.max(2, unresolved));
  const rate = observedRate(levels.map(({ h, beta }) => ({ x: h, y: beta })));
  const stable = levels[levels.length - 1].spuriousModes === 0 && rate < LEVELLED_OFF;
  return { formulation: formulation.name, family: formulation.family, cell, levels, rate, stable };
}

function solve({ saddle, mass, pressures }: Pencil): Omit<InfSupLevel, "h"> {
  const shifted = (by: number): Float64Array => saddle.values.map((entry, k) => entry + by * mass.values[k]);
  // By Sylvester's law, each λ above a shift gives the matrix one negative eigenvalue.
  const ldl = factor(analyse(saddle), shifted(ZERO));
  const zeros = pressures.length - ldl.inertia.negative;

  ldl.refactor(shifted(-SHIFT));
  const whole = (q: Float64Array): Float64Array => {
    const vector = new Float64Array(saddle.size);
    for (const [k, row] of pressures.entries()) vector[row] = q[k];
    return vector;
  };
  const part = (vector: Float64Array): Float64Array => Float64Array.from(pressures, (row) => vector[row]);
  const resolve = (q: Float64Array): Float64Array => part(ldl.solve(multiply(mass, whole(q)))).map((x) => -x);
  // This has the eigenvalues λ/(λ + shift)², so the zeros are out of the way however many they are.
  const operator: LinearMap = (q, out) => {
    const once = resolve(q);
    out.set(resolve(q.map((x, k) => x - SHIFT * once[k])));
  };
  const weigh: LinearMap = (q, out) => out.set(part(multiply(mass, whole(q))));
  const [largest] = lanczos({ size: pressures.length, operator, mass: weigh, tolerance: 1e-4 }).values;
  ldl.dispose();
  const least = (1 - 2 * largest * SHIFT + Math.sqrt(1 - 4 * largest * SHIFT)) / (2 * largest);
  return { beta: Math.sqrt(least), spuriousModes: zeros - 1, pressures: pressures.length };
}
