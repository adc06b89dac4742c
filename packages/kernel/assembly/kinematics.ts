// F = I + Σ u_a ⊗ ∇N_a, and in axisymmetry F33 = 1 + u_r / R. On a surface ∇ is taken within it, and F takes
// the unit normal to the deformed one. The analyses differ only here.
import {
  combine3,
  coordinates,
  deformations,
  gradients,
  isAxisymmetric,
  isSolid,
  isSurface,
  loadPair,
  nodes,
  normals,
  pairs,
  referenceGradients,
  row0,
  row1,
  row2,
  table,
  thickness,
  times,
  VECTOR,
  values,
  valuesOf,
  volumeRatios,
  volumes,
} from "./scratch";

/** Two 3 × 3 matrices, of a vector each entry. */
const matrix: usize = memory.data(9 * VECTOR, VECTOR);
const cofactors: usize = memory.data(9 * VECTOR, VECTOR);

function get(entry: i32): v128 {
  return v128.load(matrix + entry * VECTOR);
}

function set(entry: i32, value: v128): void {
  v128.store(matrix + entry * VECTOR, value);
}

/** matrix = Σ field_a ⊗ source_a. In 2D its last row is zero. */
function differentiate(field: usize, source: usize, pair: i32): void {
  const dimension = isSolid ? 3 : 2;
  const stride = 3 * pairs * VECTOR;
  const end = field + 8 * dimension * nodes;
  for (let i = 0; i < 3; i++) {
    let x = f64x2.splat(0);
    let y = x;
    let z = x;
    let g = source + 3 * pair * VECTOR;
    for (let at = i < dimension ? field + 8 * i : end; at < end; at += 8 * dimension, g += stride) {
      const component = v128.load_splat<f64>(at);
      x = f64x2.add(x, times(g, component));
      y = f64x2.add(y, f64x2.mul(v128.load(g, VECTOR), component));
      z = f64x2.add(z, f64x2.mul(v128.load(g, 2 * VECTOR), component));
    }
    set(3 * i, x);
    set(3 * i + 1, y);
    set(3 * i + 2, z);
  }
}

function setCofactor(entry: i32, a: i32, b: i32, c: i32, d: i32): void {
  v128.store(cofactors + entry * VECTOR, f64x2.sub(f64x2.mul(get(a), get(b)), f64x2.mul(get(c), get(d))));
}

/** It leaves the first row of the cofactors behind. */
function determinant(): v128 {
  inline.always(setCofactor(0, 4, 8, 5, 7));
  inline.always(setCofactor(1, 5, 6, 3, 8));
  inline.always(setCofactor(2, 3, 7, 4, 6));
  return inline.always(row0(cofactors, get(0), get(1), get(2)));
}

function completeCofactors(): void {
  inline.always(setCofactor(3, 2, 7, 1, 8));
  inline.always(setCofactor(4, 0, 8, 2, 6));
  inline.always(setCofactor(5, 1, 6, 0, 7));
  inline.always(setCofactor(6, 1, 5, 2, 4));
  inline.always(setCofactor(7, 2, 3, 0, 5));
  inline.always(setCofactor(8, 0, 4, 1, 3));
}

/** Finds `gradients` and `volumes` from `coordinates`. */
export function place(): void {
  const one = f64x2.splat(1);
  const reference = referenceGradients();
  for (let pair = 0; pair < pairs; pair++) {
    differentiate(coordinates, reference, pair);
    if (!isSolid) set(8, one);
    if (isSurface) addNormal(pair);
    const size = determinant();
    completeCofactors();
    const reciprocal = f64x2.div(one, size);
    for (let a = 0; a < nodes; a++) {
      const at = 3 * (a * pairs + pair) * VECTOR;
      const x = times(reference + at, reciprocal);
      const y = times(reference + at + VECTOR, reciprocal);
      const z = times(reference + at + 2 * VECTOR, reciprocal);
      v128.store(gradients + at, inline.always(row0(cofactors, x, y, z)));
      v128.store(gradients + at, inline.always(row1(cofactors, x, y, z)), VECTOR);
      v128.store(gradients + at, inline.always(row2(cofactors, x, y, z)), 2 * VECTOR);
    }
    const depth = isAxisymmetric ? revolve(pair) : f64x2.splat(isSolid && !isSurface ? 1 : thickness);
    v128.store(volumes + pair * VECTOR, times(table + pair * VECTOR, f64x2.mul(size, depth)));
  }
}

function lengthOf(x: v128, y: v128, z: v128): v128 {
  return f64x2.sqrt(combine3(x, y, z, x, y, z));
}

/** Completes a surface's two tangents in `matrix` with their unit normal, and keeps that in `normals`. */
function addNormal(pair: i32): void {
  determinant();
  completeCofactors();
  const length = lengthOf(
    v128.load(cofactors, 2 * VECTOR),
    v128.load(cofactors, 5 * VECTOR),
    v128.load(cofactors, 8 * VECTOR),
  );
  for (let i = 0, to = normals + 8 * 6 * pair; i < 3; i++, to += 8) {
    const component = f64x2.div(v128.load(cofactors + (3 * i + 2) * VECTOR), length);
    set(3 * i + 2, component);
    v128.store64_lane(to, component, 0);
    v128.store64_lane(to + 8 * 3, component, 1);
  }
}

/** `matrix` is an F that leaves the normal N as it is. Adds (n − N) ⊗ N, with n along cof F N. */
function turnNormal(pair: i32): void {
  determinant();
  completeCofactors();
  const normal = normals + 8 * 6 * pair;
  const x = loadPair(normal, 3);
  const y = loadPair(normal + 8, 3);
  const z = loadPair(normal + 16, 3);
  const length = lengthOf(row0(cofactors, x, y, z), row1(cofactors, x, y, z), row2(cofactors, x, y, z));
  for (let i = 0; i < 3; i++) {
    const turned = f64x2.div(row0(cofactors + 3 * i * VECTOR, x, y, z), length);
    const change = f64x2.sub(turned, loadPair(normal + 8 * i, 3));
    for (let j = 0; j < 3; j++)
      set(3 * i + j, f64x2.add(get(3 * i + j), f64x2.mul(change, loadPair(normal + 8 * j, 3))));
  }
}

/** Sets each node's N / R, and returns the circumference. */
function revolve(pair: i32): v128 {
  const zero = f64x2.splat(0);
  let radius = zero;
  for (let a = 0; a < nodes; a++) {
    radius = f64x2.add(
      radius,
      times(valuesOf(1 + a) + pair * VECTOR, v128.load_splat<f64>(coordinates + 16 * a)),
    );
  }
  // Only a facet on the axis has R = 0, and it has no area.
  const hoop = v128.and(f64x2.div(f64x2.splat(1), radius), f64x2.gt(radius, zero));
  for (let a = 0; a < nodes; a++) {
    v128.store(
      gradients + (3 * (a * pairs + pair) + 2) * VECTOR,
      times(valuesOf(1 + a) + pair * VECTOR, hoop),
    );
  }
  return f64x2.mul(radius, f64x2.splat(2 * Math.PI));
}

/** Finds `deformations` and `volumeRatios` from the displacements, which lead `values`. */
export function deform(): void {
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  for (let pair = 0; pair < pairs; pair++) {
    differentiate(values, gradients, pair);
    if (!isSolid) {
      set(8, get(2));
      set(2, zero);
      set(5, zero);
    }
    for (let entry = 0; entry < 9; entry += 4) set(entry, f64x2.add(get(entry), one));
    if (isSurface) turnNormal(pair);
    // A ring pushed through the axis is inside out, whatever its section does.
    const J = isAxisymmetric ? v128.andnot(determinant(), f64x2.le(get(8), zero)) : determinant();
    v128.store(volumeRatios + pair * VECTOR, J);
    for (let entry = 0, to = deformations + 8 * 18 * pair; entry < 9; entry++, to += 8) {
      v128.store64_lane(to, get(entry), 0);
      v128.store64_lane(to + 8 * 9, get(entry), 1);
    }
  }
}
