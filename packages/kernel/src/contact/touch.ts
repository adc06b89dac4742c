import type { Mesh } from "@isochor/mesh";
import type { Obstacle } from "../problem.ts";
import { goesThrough, Nearness } from "./shape.ts";
import { facingArea, type Spot } from "./spots.ts";
import { OPEN, SLIPPING, Traction } from "./traction.ts";

/** The penalty, in shear moduli over the size of the cell. */
const PENALTY = 30;
/** A spot this near, in sizes of its cell, touches: a body that only an obstacle holds has a stiffness from the start. */
const TOUCHING = 1e-9;

/** The stiffness of a tether, as a share of the penalty. */
const TETHER = 1e-8;

const nearness = new Nearness();
const traction = new Traction();
const drag = new Float64Array(3);
const slack = new Float64Array(9);

/** One spot of the surface beside one obstacle. Its numbers are those of the state that was last tried. */
export class Touch {
  readonly spot: Spot;
  readonly obstacle: Obstacle;
  readonly size: number;
  readonly area: number;
  readonly touchesAtRest: boolean;
  status = OPEN;
  pressure = 0;
  readonly shear = new Float64Array(3);
  /** On the body. */
  readonly force = new Float64Array(3);
  /**
   * Whether it keeps a faint stiffness, in the tangent alone. A body that only its obstacles
   * hold then has a regular tangent as they let go of it.
   */
  isTethered = false;
  private readonly mesh: Mesh;
  private readonly penalty: number;
  /** How far it is inside the obstacle at rest. */
  private readonly overlap: number;
  private gap = 0;
  /** As the obstacle sees it. */
  private readonly position = new Float64Array(3);
  /** The multipliers, pressure last: those in use, and those of the last converged state. */
  private readonly multipliers = new Float64Array(4);
  private readonly committed = new Float64Array(4);
  private readonly lastPosition = new Float64Array(3);
  private readonly slide = new Float64Array(3);

  constructor(mesh: Mesh, spot: Spot, obstacle: Obstacle, size: number, shearModulus: number) {
    this.mesh = mesh;
    this.spot = spot;
    this.obstacle = obstacle;
    this.size = size;
    this.penalty = (PENALTY * shearModulus) / size;
    this.place();
    this.lastPosition.set(this.position);
    this.area = facingArea(spot, this.normal);
    this.touchesAtRest = this.normalIfTouching() !== undefined;
    this.overlap = Math.max(0, -nearness.measure(obstacle.shape, this.position).gap);
  }

  /** The obstacle's, where the spot now is. */
  get normal(): number[] {
    return [...nearness.measure(this.obstacle.shape, this.position).normal];
  }

  /** The obstacle's normal, if the spot touches it in this state. */
  normalIfTouching(): number[] | undefined {
    const { gap, normal } = nearness.measure(this.obstacle.shape, this.position);
    return gap <= TOUCHING * this.size ? [...normal] : undefined;
  }

  /** Since the last converged state. */
  get hasGoneThrough(): boolean {
    return goesThrough(this.obstacle.shape, this.lastPosition, this.position);
  }

  /** Returns the derivative of the force per area, if there is contact. `overlap` is the share of it still let be. */
  press(
    state: Float64Array,
    offset: Float64Array,
    overlap: number,
    stiffening: number,
  ): Float64Array | undefined {
    const { multipliers, position, lastPosition, shear, force } = this;
    const penalty = stiffening * this.penalty;
    this.place(state, offset);
    this.gap = nearness.measure(this.obstacle.shape, position).gap + overlap * this.overlap;
    const pressure = multipliers[3] - penalty * this.gap;
    if (!(pressure >= -TOUCHING * this.size * penalty)) {
      this.status = OPEN;
      this.pressure = 0;
      shear.fill(0);
      force.fill(0);
      return this.isTethered ? this.tether(slack.fill(0)) : undefined;
    }
    for (let i = 0; i < 3; i++) drag[i] = multipliers[i] - penalty * (position[i] - lastPosition[i]);
    traction.set(nearness, pressure, drag, penalty, this.obstacle.friction ?? 0, this.slide);
    this.status = traction.status;
    this.pressure = pressure;
    shear.set(traction.shear);
    for (let i = 0; i < 3; i++) force[i] = this.area * (pressure * nearness.normal[i] + shear[i]);
    return this.isTethered ? this.tether(traction.rate) : traction.rate;
  }

  private tether(rate: Float64Array): Float64Array {
    for (let i = 0; i < 3; i++) rate[4 * i] -= TETHER * this.penalty;
    return rate;
  }

  /** How far it is from meeting its conditions, as a length. */
  violation(stiffening: number): number {
    const { multipliers: old, shear, pressure } = this;
    return (
      Math.hypot(shear[0] - old[0], shear[1] - old[1], shear[2] - old[2], pressure - old[3]) /
      (stiffening * this.penalty)
    );
  }

  /** Before a Newton update. */
  remember(): void {
    if (this.status === SLIPPING) this.slide.set(this.shear);
    else this.slide.fill(0);
  }

  augment(): void {
    this.multipliers.set(this.shear);
    this.multipliers[3] = this.pressure;
  }

  /** The multipliers that it keeps give the same force again, with the first penalty. */
  commit(): void {
    this.committed.set(this.shear);
    this.committed[3] = this.status === OPEN ? 0 : this.pressure + this.penalty * this.gap;
    this.lastPosition.set(this.position);
    this.rollBack();
  }

  rollBack(): void {
    this.multipliers.set(this.committed);
    this.slide.fill(0);
  }

  private place(state?: Float64Array, offset?: Float64Array): void {
    const { coordinates, cells, dimension } = this.mesh;
    for (let i = 0; i < 3; i++) this.position[i] = -(offset?.[i] ?? 0);
    for (const [local, weight] of this.spot.weights) {
      const first = dimension * cells[this.spot.cell].nodes[local];
      for (let i = 0; i < dimension; i++)
        this.position[i] += weight * (coordinates[first + i] + (state?.[first + i] ?? 0));
    }
  }
}
