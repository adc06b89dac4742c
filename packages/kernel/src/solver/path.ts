/** How many converged states the predictor looks back on: four make it cubic. */
const DEPTH = 4;

/** A state and its load factor, or a change of both. */
export interface Station {
  loadFactor: number;
  readonly state: Float64Array;
}

export function along(from: Station, direction: Station, distance: number): Station {
  return {
    loadFactor: from.loadFactor + distance * direction.loadFactor,
    state: from.state.map((x, k) => x + distance * direction.state[k]),
  };
}

export function difference(to: Station, from: Station): Station {
  return along(to, from, -1);
}

/** The last few converged states, and what they predict for the next. */
export class Path {
  private stations: Station[];

  constructor(origin: Float64Array) {
    this.stations = [{ loadFactor: 0, state: origin }];
  }

  get last(): Station {
    return this.stations[this.stations.length - 1];
  }

  /** Whether `predict` does more than return the last state. */
  get extrapolates(): boolean {
    return this.stations.length > 1;
  }

  extend(station: Station): void {
    this.stations = [...this.stations, station].slice(-DEPTH);
  }

  /** Drops all but the last state: the path has turned, and they mislead. */
  forget(): void {
    this.stations = [this.last];
  }

  /** Lagrange's polynomial through the states. */
  predict(loadFactor: number): Float64Array {
    const guess = new Float64Array(this.last.state.length);
    for (const station of this.stations) {
      let weight = 1;
      for (const other of this.stations) {
        if (other !== station)
          weight *= (loadFactor - other.loadFactor) / (station.loadFactor - other.loadFactor);
      }
      for (let k = 0; k < guess.length; k++) guess[k] += weight * station.state[k];
    }
    return guess;
  }
}

/** The equilibrium at a share of the step in hand; nothing if it is not found. */
export type Within = (share: number) => Station | undefined;
