// An inextensible cantilever under a dead load along it (Euler 1744).
import { root } from "./root.ts";

/** The complete elliptic integral of the first kind, by the arithmetic-geometric mean. */
function completeIntegral(k: number): number {
  let [a, b] = [1, Math.sqrt(1 - k * k)];
  for (let step = 0; step < 10; step++) [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  return Math.PI / (2 * a);
}

export function eulerLoad(bendingStiffness: number, length: number): number {
  return (Math.PI ** 2 * bendingStiffness) / (4 * length ** 2);
}

/** How far the tip moves sideways, over the length, at a multiple of Euler's load. */
export function buckledDeflection(multiple: number): number {
  const integral = (Math.PI / 2) * Math.sqrt(multiple);
  return (2 * root((k) => completeIntegral(k) - integral, 0, 0.9999)) / integral;
}
