import type { ReferenceCell } from "@isochor/mesh";
import { determinant, identity, type Tensor2 } from "@isochor/tensor";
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
      // biome-ignore format: one row
      let f0 = 0, f1 = 0, f2 = 0, f3 = 0, f4 = 0, f5 = 0, f6 = 0, f7 = 0, f8 = 0;
      // biome-ignore format: the rows of F
      for (let a = 0; a < 3 * nodeCount; a += 3) {
        const x = g[at + a], y = g[at + a + 1], z = g[at + a + 2];
        const u0 = u[a], u1 = u[a + 1], u2 = u[a + 2];
        f0 += u0 * x; f1 += u0 * y; f2 += u0 * z;
        f3 += u1 * x; f4 += u1 * y; f5 += u1 * z;
        f6 += u2 * x; f7 += u2 * y; f8 += u2 * z;
      }
      F[0] = f0;
      F[1] = f1;
      F[2] = f2;
      F[3] = f3;
      F[4] = f4;
      F[5] = f5;
      F[6] = f6;
      F[7] = f7;
      F[8] = f8;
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
      // biome-ignore format: one row
      const t0 = T[0], t1 = T[1], t2 = T[2], t3 = T[3], t4 = T[4], t5 = T[5], t6 = T[6], t7 = T[7], t8 = T[8];
      for (let a = 0; a < 3 * nodeCount; a += 3) {
        const x = factor * g[at + a];
        const y = factor * g[at + a + 1];
        const z = factor * g[at + a + 2];
        out[start + a] += t0 * x + t1 * y + t2 * z;
        out[start + a + 1] += t3 * x + t4 * y + t5 * z;
        out[start + a + 2] += t6 * x + t7 * y + t8 * z;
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

  /** Writes ∇N in every other place, each node's `stride` after the last. In 2D its third component is N / R. */
  copyGradients(out: Float64Array, start: number, stride: number): void {
    const { geometry: g, dimension, nodeCount, shapeValues, hoop } = this;
    for (
      let a = 0, from = this.gradientStart, to = start;
      a < nodeCount;
      a++, from += dimension, to += stride
    ) {
      out[to] = g[from];
      out[to + 2] = g[from + 1];
      out[to + 4] = dimension === 3 ? g[from + 2] : hoop * shapeValues[a];
    }
  }
}
