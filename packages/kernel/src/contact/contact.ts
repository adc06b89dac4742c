import { isSurface } from "@isochor/mesh";
import { FADE, type Factors, RAMP } from "../amplitude.ts";
import type { LiveLoad, Patch } from "../assembly/live-load.ts";
import type { Region } from "../cells/region.ts";
import type { Problem, Stage } from "../problem.ts";
import { extent } from "../unknowns.ts";
import { largestMagnitude, positionOf } from "../vectors.ts";
import { contactPressure } from "./pressure.ts";
import { spotsOn } from "./spots.ts";
import { Touch } from "./touch.ts";
import { REVERSING } from "./traction.ts";

/** A spot may end this far inside an obstacle: a share of its cell's size, or of the largest displacement if less. */
const TOLERANCE = 1e-4;
/** The penalty grows tenfold when an augmentation leaves more than this share of the violation. */
const SLOW = 0.25;
const MOST_STIFFENING = 1e5;

interface TouchingCell extends Patch {
  readonly obstacle: number;
  readonly touches: Touch[];
}

/** A body's contact with rigid obstacles: a penalty inside Newton's method, and Uzawa's augmentation around it. */
export class Contact implements LiveLoad<TouchingCell> {
  readonly patches: TouchingCell[] = [];
  /** By obstacle. */
  readonly touches: readonly Touch[][];
  /** Whether any spot has opened, closed, stuck or slipped since the state before. */
  switched = false;
  /** Whether any is held against the law of friction, so that this state is no equilibrium. */
  isProvisional = false;
  /** The furthest that an obstacle has been from where it is defined. */
  travel = 0;
  /** The obstacles that have pressed on the body. */
  readonly met = new Set<number>();
  private readonly problem: Problem;
  private readonly regions: readonly Region[];
  private readonly thickness: Float64Array;
  /** How far each obstacle has moved. */
  private readonly offsets: Float64Array[];
  /** An overlap at rest is pushed out over the first stage. */
  private overlap = 1;
  private isSettled = false;
  private stiffening = 1;
  private lastViolation = Infinity;

  constructor(problem: Problem, regions: readonly Region[]) {
    const { mesh, obstacles = [] } = problem;
    this.problem = problem;
    this.regions = regions;
    this.offsets = obstacles.map(() => new Float64Array(3));
    this.thickness = new Float64Array(obstacles.length && mesh.cells.length);
    const places = new Map<number, Patch>();
    for (const [region, { cells, tables }] of obstacles.length > 0 ? regions.entries() : []) {
      for (const [index, cell] of cells.entries()) {
        places.set(cell, { region, index });
        this.thickness[cell] = tables.thickness;
      }
    }
    this.touches = obstacles.map((own, obstacle) => {
      const patches = new Map<number, TouchingCell>();
      const touches = spotsOn(problem, own.facets, (cell) => this.thickness[cell]).map((spot) => {
        const patch = patches.get(spot.cell) ?? {
          ...(places.get(spot.cell) as Patch),
          obstacle,
          touches: [],
        };
        patches.set(spot.cell, patch);
        const region = regions[patch.region];
        const corners = mesh.cells[spot.cell].nodes.flatMap((node) => [...positionOf(mesh, node)]);
        const size = extent(Float64Array.from(corners), region.setting);
        // A sheet is softer than a solid cell of its size, by its thickness over that size.
        const solidity = isSurface(mesh) ? region.thickness / size : 1;
        const touch = new Touch(mesh, spot, own, size, solidity * region.setting.material.shearModulus);
        patch.touches.push(touch);
        return touch;
      });
      for (const patch of patches.values()) this.patches.push(patch);
      return touches;
    });
  }

  get isConservative(): boolean {
    return (this.problem.obstacles ?? []).every(({ friction }) => !friction);
  }

  /** Whether the body has got to the far side of an obstacle in this increment, unseen. */
  get hasGoneThrough(): boolean {
    return this.touches.some((own) => own.some((touch) => touch.hasGoneThrough));
  }

  /** Puts the obstacles where a stage has them, before `apply`. */
  place({ moves = [] }: Stage, factors: Factors): void {
    for (const offset of this.offsets) offset.fill(0);
    for (const { obstacle, displacement, amplitude = RAMP } of moves)
      for (const [i, x] of displacement.entries()) this.offsets[obstacle][i] += factors(amplitude) * x;
    this.overlap = this.isSettled ? 0 : Math.max(0, factors(FADE));
    this.switched = this.isProvisional = false;
  }

  /** Begins a stage, in which the obstacles may be all that holds the body. */
  begin(holdsBody: boolean): void {
    for (const touch of this.touches.flat()) touch.isTethered = holdsBody && touch.touchesAtRest;
  }

  /** Ends the first stage. */
  settle(): void {
    this.isSettled = true;
  }

  apply(patch: TouchingCell, state: Float64Array, _: Factors, withTangent: boolean): boolean {
    const { residual, tangent, layout } = this.regions[patch.region];
    const { dimension } = this.problem.mesh;
    let isTouching = false;
    for (const touch of patch.touches) {
      const { status, spot, force } = touch;
      const rate = touch.press(state, this.offsets[patch.obstacle], this.overlap, this.stiffening);
      this.switched ||= touch.status !== status;
      this.isProvisional ||= touch.status === REVERSING;
      if (!rate) continue;
      if (!isTouching) residual.fill(0);
      if (!isTouching && withTangent) tangent.fill(0);
      isTouching = true;
      for (const [a, weight] of spot.weights) {
        for (let i = 0; i < dimension; i++) {
          const row = a * dimension + i;
          residual[row] -= weight * force[i];
          for (const [b, other] of withTangent ? spot.weights : []) {
            for (let j = 0; j < dimension; j++)
              tangent[row * layout.size + b * dimension + j] -= touch.area * weight * other * rate[3 * i + j];
          }
        }
      }
    }
    return isTouching;
  }

  /** Before a Newton update. */
  remember(): void {
    for (const touch of this.touches.flat()) touch.remember();
  }

  /** After equilibrium is found. Returns true if it has changed the multipliers, so that it must be found again. */
  augment(displacement: Float64Array): boolean {
    const touches = this.touches.flat();
    if (touches.length === 0) return false;
    const largest = largestMagnitude(displacement);
    const violation = touches.reduce(
      (most, touch) =>
        Math.max(most, touch.violation(this.stiffening) / Math.min(touch.size, largest + 1e-6 * touch.size)),
      0,
    );
    if (violation <= TOLERANCE) return false;
    for (const touch of touches) touch.augment();
    if (violation > SLOW * this.lastViolation)
      this.stiffening = Math.min(10 * this.stiffening, MOST_STIFFENING);
    this.lastViolation = violation;
    return true;
  }

  commit(): void {
    for (const touch of this.touches.flat()) touch.commit();
    this.touches.forEach((own, obstacle) => {
      if (own.some(({ pressure }) => pressure > 0)) this.met.add(obstacle);
    });
    this.travel = Math.max(this.travel, ...this.offsets.map((offset) => Math.hypot(...offset)));
    this.rollBack();
  }

  rollBack(): void {
    for (const touch of this.touches.flat()) touch.rollBack();
    this.stiffening = 1;
    this.lastViolation = Infinity;
  }

  /** What an obstacle exerts on the body. */
  force(obstacle: number): number[] {
    return Array.from({ length: this.problem.mesh.dimension }, (_, i) =>
      this.touches[obstacle].reduce((sum, { force }) => sum + force[i], 0),
    );
  }

  /** The obstacles' forces times how far they have moved. */
  work(): number {
    return this.offsets.reduce(
      (sum, offset, k) => this.force(k).reduce((part, f, i) => part + f * offset[i], sum),
      0,
    );
  }

  /** At each node, per deformed area. */
  pressure(state: Float64Array): Float64Array {
    return contactPressure(this.problem, this.touches, state, (cell) => this.thickness[cell]);
  }
}
