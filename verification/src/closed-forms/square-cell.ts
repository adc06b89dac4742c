/**
 * The stiffness eigenvalues of a four-node square of unit thickness that is exact in uniform strain and in pure
 * bending, in plane stress; the smallest first, for ν > 0. Each is twice a mode's energy over its squared nodal
 * displacements. On [−1, 1]² those sum to 4 for the bending u = xy, and twice its energy is ∫ E y² dA = 4E/3.
 */
export function squareEigenvalues(young: number, poisson: number): { mode: string; value: number }[] {
  const repeated = (mode: string, count: number, value: number): { mode: string; value: number }[] =>
    Array.from({ length: count }, (_, k) => ({ mode: `${mode} ${k + 1}`, value }));
  return [
    ...repeated("rigid motion", 3, 0),
    ...repeated("bending", 2, young / 3),
    ...repeated("shear", 2, young / (1 + poisson)),
    { mode: "dilatation", value: young / (1 - poisson) },
  ];
}
