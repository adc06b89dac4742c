import type { Memory } from "@isochor/materials";
import type { RegionTables } from "./tables.ts";

/** What one point of the cell in hand remembers: copies of its rows of a region's tables. */
export class PointHistory {
  readonly ofElement: Omit<Memory, "timeStep">;
  readonly ofLaw?: Memory;
  private readonly tables: RegionTables;
  private readonly committed: Float64Array;
  private readonly trial: Float64Array;

  constructor(tables: RegionTables, elementSize = 0, lawSize = 0) {
    this.tables = tables;
    const committed = new Float64Array(elementSize + lawSize);
    const trial = committed.slice();
    this.committed = committed;
    this.trial = trial;
    this.ofElement = { committed: committed.subarray(0, elementSize), trial: trial.subarray(0, elementSize) };
    if (lawSize === 0) return;
    this.ofLaw = {
      committed: committed.subarray(elementSize),
      trial: trial.subarray(elementSize),
      get timeStep(): number {
        return tables.timeStep[0];
      },
    };
  }

  /** `point` counts all the region's points, cell by cell. */
  recall(point: number): void {
    const { committed, trial } = this;
    const { committedHistory } = this.tables;
    for (let k = 0; k < trial.length; k++)
      trial[k] = committed[k] = committedHistory[point * trial.length + k];
  }

  store(point: number): void {
    const { trial } = this;
    const { trialHistory } = this.tables;
    for (let k = 0; k < trial.length; k++) trialHistory[point * trial.length + k] = trial[k];
  }

  /** Changes one of the law's committed values. */
  amend(point: number, place: number, value: number): void {
    this.tables.committedHistory[point * this.trial.length + this.ofElement.trial.length + place] = value;
  }
}
