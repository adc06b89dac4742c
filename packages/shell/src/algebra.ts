// Vectors and bilinear interpolation, on a tape.
import { referenceCell } from "@isochor/mesh";
import { Recorder, type Scalar, type Term } from "./tape.ts";

export type Vector = readonly Scalar[];
export type Place = readonly number[];

export const QUAD = referenceCell("quad4");

export class Algebra extends Recorder {
  dot(a: Vector, b: Vector): Scalar {
    return this.sum(...a.map((x, i): Term => [1, x, b[i]]));
  }

  cross(a: Vector, b: Vector): Vector {
    return [1, 2, 0].map((j) => this.sum([1, a[j], b[(j + 1) % 3]], [-1, a[(j + 1) % 3], b[j]]));
  }

  triple(a: Vector, b: Vector, c: Vector): Scalar {
    return this.dot(this.cross(a, b), c);
  }

  length(a: Vector): Scalar {
    return this.power(this.dot(a, a), 0.5);
  }

  unit(a: Vector): Vector {
    const factor = this.power(this.dot(a, a), -0.5);
    return a.map((x) => this.product(x, factor));
  }

  /** Of a field with any number of components, given at the nodes. */
  interpolate(nodal: readonly Vector[], xi: Place): Vector {
    return this.weigh(nodal, QUAD.values(xi));
  }

  /** By each reference coordinate. */
  derivatives(nodal: readonly Vector[], xi: Place): Vector[] {
    const gradients = QUAD.gradients(xi);
    return [0, 1].map((direction) =>
      this.weigh(
        nodal,
        gradients.filter((_, k) => k % 2 === direction),
      ),
    );
  }

  private weigh(nodal: readonly Vector[], weights: Float64Array): Vector {
    return nodal[0].map((_, i) => this.sum(...nodal.map((own, a): Term => [weights[a], own[i]])));
  }
}
