// Seki and Atluri (1994), section 3.5.1: a square cell has no spurious mode, whatever its rigid rotation and γ.
// They print no values. These are those of a cell that is exact in uniform strain and in pure bending.
import { hybridStress } from "@isochor/hybrid-stress";
import { Solution } from "@isochor/kernel";
import { material } from "@isochor/materials";
import { box } from "@isochor/mesh";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { squareEigenvalues } from "../closed-forms/square-cell.ts";
import { check, exactly, type Suite } from "./check.ts";

const [YOUNG, POISSON] = [1, 0.25];
const GAMMAS = [1e-3, 1, 1e3];
/** They also turn it by 180°, but our nodes move in straight lines, and would all meet half way. */
const DEGREES = [0, 45, 90];

/** In plane stress, the smallest first, after the nodes have been carried round by an angle. */
function eigenvalues(gamma: number, degrees: number): number[] {
  const mesh = box({ size: [1, 1], divisions: [1, 1], cell: "quad4" });
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  const law = material({ model: "neo-hooke", E: YOUNG, nu: POISSON });
  const solution = new Solution({
    mesh,
    analysis: "plane-stress",
    formulation: hybridStress({ variant: "three-field", gamma }),
    parts: [{ material: law, cells: [0] }],
    constraints: mesh.cells[0].nodes.flatMap((node) => {
      const [x, y] = mesh.coordinates.subarray(2 * node);
      const moves = [cos * x - sin * y - x, sin * x + cos * y - y];
      return moves.map((displacement, direction) => ({ node, direction, displacement }));
    }),
  });
  const { failure } = solution.advance(1);
  const [{ matrix }] = solution.cellTangents();
  solution.dispose();
  if (failure) return [];
  return new EigenvalueDecomposition(Matrix.from1DArray(8, 8, matrix), { assumeSymmetric: true })
    .realEigenvalues;
}

export const sekiEigenvalues: Suite = {
  name: "seki-eigenvalues",
  title: "A square three-field hybrid stress cell: each eigenvalue at its worst, for γ/μ from 0.001 to 1000",
  async run() {
    return DEGREES.flatMap((degrees) => {
      const spectra = GAMMAS.map((gamma) => eigenvalues(gamma, degrees));
      return squareEigenvalues(YOUNG, POISSON).map(({ mode, value }, k) => {
        const misses = spectra.map((spectrum) => spectrum[k] - value);
        const [low, high] = [Math.min(...misses), Math.max(...misses)];
        return check({
          name: `seki-eigenvalues: ${degrees}°, ${mode}`,
          source: "uniform strain and pure bending",
          actual: value + (high > -low ? high : low),
          ...exactly(value, YOUNG),
        });
      });
    });
  },
};
