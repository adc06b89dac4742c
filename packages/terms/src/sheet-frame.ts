import type { Point } from "@isochor/kernel";
import type { Material, Memory, Site } from "@isochor/materials";
import {
  apply,
  cauchyFromPiola,
  cross,
  dot,
  multiply,
  type Tensor2,
  tensor2,
  transpose,
  type Vector3,
} from "@isochor/tensor";

const AXES = [
  [1, 0, 0],
  [0, 1, 0],
];
/** A fibre with less of its length than this in the surface stands square to it. */
const SQUARE = 1e-8;

const [work, turned] = [tensor2(), tensor2()];

/**
 * Axes at a point of a surface in space, in which a law sees a flat sheet: two along the surface and the third its
 * normal. As a `Site`, it has the fibres projected onto the surface, in those axes.
 */
export class SheetFrame implements Site {
  /** The axes, as rows. The first deformed one is what has become of the first undeformed one. */
  private readonly undeformed: Tensor2 = tensor2();
  readonly deformed: Tensor2 = tensor2();
  readonly fibres: Float64Array;
  memory?: Memory;
  private readonly material: Material;
  private readonly before = rowsOf(this.undeformed);
  private readonly after = rowsOf(this.deformed);

  constructor(material: Material) {
    this.material = material;
    this.fibres = new Float64Array(material.fibres.length);
  }

  /** The first axis lies along the part of `along` that is in the surface. */
  set({ F, normal, memory, fibres = this.material.fibres }: Point, along?: Vector3): void {
    this.memory = memory;
    const { before, after } = this;
    before[0].set(along ?? AXES[Math.abs(normal[0]) < 0.7 ? 0 : 1]);
    before[2].set(normal);
    complete(before);
    apply(F, before[0], after[0]);
    apply(F, normal, after[2]);
    complete(after);
    for (let at = 0; at < fibres.length; at += 3) {
      const fibre = fibres.subarray(at, at + 3);
      const [x, y] = [dot(fibre, before[0]), dot(fibre, before[1])];
      const length = Math.hypot(x, y);
      this.fibres.set(length > SQUARE ? [x / length, y / length, 0] : [0, 0, 1], at);
    }
  }

  /** Of a tensor with a leg in each state, such as F or P. */
  toLocal(T: Tensor2, out: Tensor2): Tensor2 {
    return multiply(this.deformed, multiply(T, transpose(this.undeformed, turned), work), out);
  }

  toGlobal(T: Tensor2, out: Tensor2): Tensor2 {
    return multiply(transpose(this.deformed, turned), multiply(T, this.undeformed, work), out);
  }

  /** What `Element.stress` has to give, from the local F and P. It overwrites that P. */
  report(F: Tensor2, P: Tensor2, point: Point, cauchy: Tensor2): void {
    cauchyFromPiola(this.toGlobal(P, P), this.toGlobal(F, point.F), cauchy);
  }
}

function rowsOf(T: Tensor2): Float64Array[] {
  return [0, 3, 6].map((at) => T.subarray(at, at + 3));
}

/** Makes the axes orthonormal, from the third and roughly the first. */
function complete([first, second, normal]: readonly Float64Array[]): void {
  cross(normal, first, second);
  const length = Math.sqrt(dot(second, second));
  for (let i = 0; i < 3; i++) second[i] /= length;
  cross(second, normal, first);
}
