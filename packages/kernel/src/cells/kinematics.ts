import type { ReferenceCell } from "@isochor/mesh";
import { determinant, identity, type Tensor2, type Tensor4 } from "@isochor/tensor";
import type { Analysis } from "../analysis.ts";

/**
 * The linear map from a cell's nodal displacements to F at one point, and its transpose:
 * F = I + Σ u_a ⊗ ∇N_a, and in axisymmetry F33 = 1 + u_r / R. Every analysis differs only here.
 */
export class Kinematics {
  readonly xi: readonly number[];
  readonly dimension: number;
  readonly nodeCount: number;
  readonly axisymmetric: boolean;
  readonly shapeValues: Float64Array;
  /** By the reference coordinates. */
  readonly shapeGradients: Float64Array;
  /** How many numbers `measure` stores for this point of each cell. */
  readonly geometrySize: number;
  readonly F: Tensor2 = identity();
  J = 1;
  volume = 0;
  /** 1 / R in axisymmetry, else 0. */
  private hoop = 0;
  private geometry: Float64Array = new Float64Array(0);
  private gradientStart = 0;

  constructor(cell: ReferenceCell, analysis: Analysis, xi: readonly number[]) {
    this.xi = xi;
    this.dimension = cell.dimension;
    this.nodeCount = cell.nodes.length;
    this.axisymmetric = analysis === "axisymmetric";
    this.shapeValues = cell.values(xi);
    this.shapeGradients = cell.gradients(xi);
    this.geometrySize = 2 + this.shapeGradients.length;
  }

  moveTo(geometry: Float64Array, start: number): void {
    this.geometry = geometry;
    this.gradientStart = start + 2;
    this.volume = geometry[start];
    // Only a facet on the axis has R = 0, and it has no area.
    this.hoop = this.axisymmetric && geometry[start + 1] > 0 ? 1 / geometry[start + 1] : 0;
  }

  deform(u: Float64Array): void {
    const { F, geometry: g, gradientStart: at, nodeCount, shapeValues } = this;
    if (this.dimension === 3) {
      for (let i = 0; i < 3; i++) {
        let x = 0;
        let y = 0;
        let z = 0;
        for (let a = 0; a < 3 * nodeCount; a += 3) {
          const component = u[a + i];
          x += component * g[at + a];
          y += component * g[at + a + 1];
          z += component * g[at + a + 2];
        }
        F[3 * i] = x;
        F[3 * i + 1] = y;
        F[3 * i + 2] = z;
      }
    } else {
      F.fill(0);
      for (let a = 0; a < nodeCount; a++) {
        F[0] += u[2 * a] * g[at + 2 * a];
        F[1] += u[2 * a] * g[at + 2 * a + 1];
        F[3] += u[2 * a + 1] * g[at + 2 * a];
        F[4] += u[2 * a + 1] * g[at + 2 * a + 1];
        F[8] += u[2 * a] * shapeValues[a] * this.hoop;
      }
    }
    F[0] += 1;
    F[4] += 1;
    F[8] += 1;
    // A ring pushed through the axis is inside out, whatever its section does.
    this.J = this.axisymmetric && F[8] <= 0 ? -1 : determinant(F);
  }

  /** out[start + dof] += factor T : ∂F/∂u_dof. */
  project(T: Tensor2, factor: number, out: Float64Array, start: number): void {
    const { geometry: g, gradientStart: at, nodeCount, shapeValues } = this;
    if (this.dimension === 3) {
      for (let a = 0; a < 3 * nodeCount; a += 3) {
        const x = factor * g[at + a];
        const y = factor * g[at + a + 1];
        const z = factor * g[at + a + 2];
        out[start + a] += T[0] * x + T[1] * y + T[2] * z;
        out[start + a + 1] += T[3] * x + T[4] * y + T[5] * z;
        out[start + a + 2] += T[6] * x + T[7] * y + T[8] * z;
      }
      return;
    }
    const hoop = factor * this.hoop * T[8];
    for (let a = 0; a < nodeCount; a++) {
      const x = factor * g[at + 2 * a];
      const y = factor * g[at + 2 * a + 1];
      out[start + 2 * a] += T[0] * x + T[1] * y + hoop * shapeValues[a];
      out[start + 2 * a + 1] += T[3] * x + T[4] * y;
    }
  }

  /** Adds volume ∂F/∂u : A : ∂F/∂u to the lower triangle of a matrix whose rows are `width` long. */
  addStiffness(A: Tensor4, K: Float64Array, width: number): void {
    if (this.dimension === 3) this.addSolidStiffness(A, K, width);
    else this.addPlaneStiffness(A, K, width);
  }

  private addSolidStiffness(A: Tensor4, K: Float64Array, width: number): void {
    const { geometry: g, gradientStart: at, volume } = this;
    for (let a = 0; a < 3 * this.nodeCount; a += 3) {
      const x = volume * g[at + a];
      const y = volume * g[at + a + 1];
      const z = volume * g[at + a + 2];
      for (let i = 0; i < 3; i++) {
        const s = 27 * i;
        const m0 = x * A[s] + y * A[s + 9] + z * A[s + 18];
        const m1 = x * A[s + 1] + y * A[s + 10] + z * A[s + 19];
        const m2 = x * A[s + 2] + y * A[s + 11] + z * A[s + 20];
        const m3 = x * A[s + 3] + y * A[s + 12] + z * A[s + 21];
        const m4 = x * A[s + 4] + y * A[s + 13] + z * A[s + 22];
        const m5 = x * A[s + 5] + y * A[s + 14] + z * A[s + 23];
        const m6 = x * A[s + 6] + y * A[s + 15] + z * A[s + 24];
        const m7 = x * A[s + 7] + y * A[s + 16] + z * A[s + 25];
        const m8 = x * A[s + 8] + y * A[s + 17] + z * A[s + 26];
        const row = (a + i) * width;
        for (let b = 0; b <= a; b += 3) {
          const bx = g[at + b];
          const by = g[at + b + 1];
          const bz = g[at + b + 2];
          K[row + b] += m0 * bx + m1 * by + m2 * bz;
          K[row + b + 1] += m3 * bx + m4 * by + m5 * bz;
          K[row + b + 2] += m6 * bx + m7 * by + m8 * bz;
        }
      }
    }
  }

  private addPlaneStiffness(A: Tensor4, K: Float64Array, width: number): void {
    const { geometry: g, gradientStart: at, volume, hoop, shapeValues } = this;
    for (let a = 0; a < this.nodeCount; a++) {
      const x = volume * g[at + 2 * a];
      const y = volume * g[at + 2 * a + 1];
      for (let i = 0; i < 2; i++) {
        const s = 27 * i;
        const z = i === 0 ? volume * hoop * shapeValues[a] : 0;
        const m0 = x * A[s] + y * A[s + 9] + z * A[72];
        const m1 = x * A[s + 1] + y * A[s + 10] + z * A[73];
        const m3 = x * A[s + 3] + y * A[s + 12] + z * A[75];
        const m4 = x * A[s + 4] + y * A[s + 13] + z * A[76];
        const m8 = hoop * (x * A[s + 8] + y * A[s + 17] + z * A[80]);
        const row = (2 * a + i) * width;
        for (let b = 0; b <= a; b++) {
          const bx = g[at + 2 * b];
          const by = g[at + 2 * b + 1];
          K[row + 2 * b] += m0 * bx + m1 * by + m8 * shapeValues[b];
          K[row + 2 * b + 1] += m3 * bx + m4 * by;
        }
      }
    }
  }
}
