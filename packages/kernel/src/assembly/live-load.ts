import type { Factors } from "../amplitude.ts";

/** The part of a load that is on one cell. */
export interface Patch {
  readonly region: number;
  /** The cell, among the region's. */
  readonly index: number;
}

/** A load that depends on the state, and so has a stiffness. */
export interface LiveLoad<Own extends Patch = Patch> {
  readonly patches: readonly Own[];
  /**
   * Overwrites the region's residual with minus the forces on one patch, and if asked its whole tangent with their
   * derivative. It may return false instead, if there are none.
   */
  apply(patch: Own, state: Float64Array, factors: Factors, withTangent: boolean): boolean;
}
