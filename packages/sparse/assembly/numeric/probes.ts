// A pivot's round-off depends on the whole vector that it is the energy of: on a row of L⁻¹. Four random loads,
// each entry as large as the round-off born in its column, are substituted forward during the factorisation,
// and their squares estimate it. That is what tells a zero eigenvalue from a small one.
import { probes, symmetric } from "./layout";
import { TILE } from "./simd";

/** Only the inertia needs this. A single-precision factor is the better for keeping its doubtful pivots. */
export function probing(): bool {
  return sizeof<real>() === 8 && symmetric;
}

function lessMultiple(probe: v128, other: v128, factor: real): v128 {
  return f32x4.sub(probe, f32x4.mul(other, f32x4.splat(factor as f32)));
}

/** Adds the column's own load. It is a hash of the column, so every run is alike. */
export function loadProbe(column: i32, magnitude: real): void {
  let bits = i32x4.mul(i32x4.add(i32x4.splat(4 * column), i32x4(1, 2, 3, 4)), i32x4.splat(0x2c1b3c6d));
  bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 15)), i32x4.splat(0x297a2d39));
  probes[column] = lessMultiple(probes[column], f32x4.convert_i32x4_s(bits), sqrt(magnitude) / 0x40000000);
}

/** Passes a finished column's probe on to a later row. */
export function passProbe(row: i32, column: i32, multiplier: real): void {
  probes[row] = lessMultiple(probes[row], probes[column], multiplier);
}

/** The same for all of a finished panel's columns, whose multipliers lie in a tile. */
export function passProbes(row: i32, first: i32, multipliers: Reals, count: i32): void {
  const from = probes.from(first);
  let probe = probes[row];
  for (let k = 0; k < count; k++) probe = lessMultiple(probe, from[k], multipliers[k * TILE]);
  probes[row] = probe;
}

export function inheritedRoundOff(column: i32): real {
  const lanes = changetype<Span<f32>>(probes.at(column));
  let squares: real = 0;
  for (let lane = 0; lane < 4; lane++) squares += (lanes[lane] as real) * lanes[lane];
  return squares * (f64.EPSILON as real) * 2;
}
