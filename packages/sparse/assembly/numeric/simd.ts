import { NEGLIGIBLE } from "./tolerances";

export const LANES: i32 = 16 / sizeof<real>();
/** The rows of a tile: two vectors. */
export const TILE: i32 = 2 * LANES;

export function splat(value: real): v128 {
  return v128.splat<real>(value);
}

export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return v128.add<real>(sum, v128.mul<real>(a, b));
}

export function sumOfLanes(v: v128): real {
  const pair = v128.extract_lane<real>(v, 0) + v128.extract_lane<real>(v, 1);
  if (sizeof<real>() === 8) return pair;
  return pair + ((f32x4.extract_lane(v, 2) + f32x4.extract_lane(v, 3)) as real);
}

export function subtractAt(address: usize, v: v128): void {
  v128.store(address, v128.sub<real>(v128.load(address), v));
}

export function subtractScattered(target: Reals, index: Ints, v: v128): void {
  subtractOne(target.at(index[0]), v128.extract_lane<real>(v, 0));
  subtractOne(target.at(index[1]), v128.extract_lane<real>(v, 1));
  if (sizeof<real>() === 4) {
    subtractOne(target.at(index[2]), f32x4.extract_lane(v, 2));
    subtractOne(target.at(index[3]), f32x4.extract_lane(v, 3));
  }
}

function subtractOne(address: usize, value: real): void {
  store<real>(address, load<real>(address) - value);
}

export function gather(source: Reals, index: Ints): v128 {
  const pair = v128.replace_lane<real>(splat(source[index[0]]), 1, source[index[1]]);
  if (sizeof<real>() === 8) return pair;
  return f32x4.replace_lane(f32x4.replace_lane(pair, 2, source[index[2]] as f32), 3, source[index[3]] as f32);
}

export function flushed(value: real): real {
  return abs(value) < NEGLIGIBLE ? 0 : value;
}

export function flushedLanes(v: v128): v128 {
  return v128.andnot(v, v128.lt<real>(v128.abs<real>(v), splat(NEGLIGIBLE)));
}

/** target -= factor * source */
export function subtractMultiple(target: Reals, source: Reals, factor: real, count: i32): void {
  const factors = splat(factor);
  let i = 0;
  for (; i + LANES <= count; i += LANES) {
    subtractAt(target.at(i), v128.mul<real>(v128.load(source.at(i)), factors));
  }
  for (; i < count; i++) target[i] -= factor * source[i];
}

export function dot(a: Reals, b: Reals, count: i32): real {
  let sums = splat(0);
  let i = 0;
  for (; i + LANES <= count; i += LANES) sums = plusProduct(sums, v128.load(a.at(i)), v128.load(b.at(i)));
  let sum = sumOfLanes(sums);
  for (; i < count; i++) sum += a[i] * b[i];
  return sum;
}

/** The largest magnitude among `count` values, a multiple of LANES. */
export function largest(source: Reals, count: i32): real {
  let most = splat(0);
  for (let i = 0; i < count; i += LANES)
    most = v128.pmax<real>(most, v128.abs<real>(v128.load(source.at(i))));
  const pair = max(v128.extract_lane<real>(most, 0), v128.extract_lane<real>(most, 1));
  if (sizeof<real>() === 8) return pair;
  return max(pair, max(f32x4.extract_lane(most, 2), f32x4.extract_lane(most, 3)) as real);
}
