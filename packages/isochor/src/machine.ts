import { soloTeam, type Team } from "@isochor/sparse";
import type { Recipe } from "./built-in.ts";
import type { CheckedModel } from "./model/checked.ts";
import type { Fault } from "./model/errors.ts";
import type { Result } from "./result.ts";

/** What the host offers. `#machine` is this file in a browser, and node/machine.ts under Node. */
export interface Machine {
  /** How many threads are worth starting. */
  readonly cores: number;
  /** In bytes. */
  readonly memory: number;
  /** Threads that share one solve. */
  startTeam(size: number): Team;
  /** Threads that take a solve each. */
  startPool?(size: number): Promise<Pool>;
}

export interface Pool {
  run(order: Order): Promise<Delivery>;
  destroy(): Promise<void>;
}

export interface Order {
  readonly model: CheckedModel;
  readonly recipe: Recipe;
  readonly state?: boolean;
}

/** An error would lose its class on the way back. */
export type Delivery = { readonly result: Result } | { readonly faults: readonly Fault[] };

export const machine: Machine = { cores: 1, memory: Infinity, startTeam: () => soloTeam };
