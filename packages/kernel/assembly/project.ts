import {
  addSums,
  entryOf,
  gradients,
  halfway,
  isSolid,
  loadPair,
  nodes,
  pairs,
  planeRow1,
  row0,
  row1,
  row2,
  tensors,
  times,
  VECTOR,
  valuesOf,
  volumes,
  weighted,
} from "./scratch";

/**
 * For `count` of the table's functions φ, from `first`: adds Σ over points of volume · φ · T : ∂F/∂u to a row.
 * The rows start at `out`, `stride` numbers apart. T is the tensor at each point in one slot of `tensors`.
 */
export function project(slot: i32, first: i32, count: i32, out: usize, stride: i32): void {
  if (isSolid) inline.always(projectIn(3, slot, first, count, out, stride));
  else inline.always(projectIn(2, slot, first, count, out, stride));
}

function projectIn(dimension: i32, slot: i32, first: i32, count: i32, out: usize, stride: i32): void {
  for (let pair = 0; pair < pairs; pair++) {
    const volume = v128.load(volumes + pair * VECTOR);
    const T = tensors + 8 * 18 * (slot * pairs + pair);
    for (let component = 0; component < (dimension === 3 ? 9 : 5); component++) {
      const both = loadPair(T + 8 * entryOf(dimension, component), 9);
      v128.store(weighted + (9 * pair + component) * VECTOR, f64x2.mul(volume, both));
    }
  }
  const end = halfway + 3 * pairs * VECTOR;
  let g = gradients;
  for (let a = 0; a < nodes; a++) {
    for (
      let force = halfway, T = weighted;
      force !== end;
      force += 3 * VECTOR, T += 9 * VECTOR, g += 3 * VECTOR
    ) {
      const x = v128.load(g);
      const y = v128.load(g, VECTOR);
      const z = v128.load(g, 2 * VECTOR);
      v128.store(force, inline.always(row0(T, x, y, z)));
      if (dimension === 3) {
        v128.store(force, inline.always(row1(T, x, y, z)), VECTOR);
        v128.store(force, inline.always(row2(T, x, y, z)), 2 * VECTOR);
      } else {
        v128.store(force, inline.always(planeRow1(T, x, y)), VECTOR);
      }
    }
    let value = valuesOf(first);
    for (let k = 0; k < count; k++) {
      let sum0 = f64x2.splat(0);
      let sum1 = sum0;
      let sum2 = sum0;
      for (let force = halfway; force !== end; force += 3 * VECTOR, value += VECTOR) {
        const factor = v128.load(value);
        sum0 = f64x2.add(sum0, times(force, factor));
        sum1 = f64x2.add(sum1, f64x2.mul(v128.load(force, VECTOR), factor));
        if (dimension === 3) sum2 = f64x2.add(sum2, f64x2.mul(v128.load(force, 2 * VECTOR), factor));
      }
      inline.always(addSums(dimension, out + 8 * (k * stride + a * dimension), sum0, sum1, sum2));
    }
  }
}
