import type { CellTangent } from "@isochor/kernel";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";

export function matrixOf({ matrix, equations }: CellTangent): Matrix {
  return Matrix.from1DArray(equations.length, equations.length, matrix);
}

/** Of the symmetric part, the smallest first. */
export function eigenpairs(matrix: Matrix): { value: number; vector: number[] }[] {
  const symmetric = Matrix.add(matrix, matrix.transpose()).div(2);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(symmetric, {
    assumeSymmetric: true,
  });
  return realEigenvalues.map((value, k) => ({ value, vector: eigenvectorMatrix.getColumn(k) }));
}
