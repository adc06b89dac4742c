import { machine } from "#machine";
import { recipeOf } from "../built-in.ts";
import type { Pool } from "../machine.ts";
import { ModelError } from "../model/errors.ts";
import type { Result } from "../result.ts";
import { type RunOptions, run } from "../run.ts";
import { sizeOf } from "../threads.ts";
import type { Entry } from "./contest.ts";

/** Larger solves take turns, each with every thread, so that only one of their factors is in memory. */
const LARGEST_POOLED = 20_000;

/** Shares a comparison's solves among threads. */
export class Dispatch {
  private readonly threads: number;
  private readonly state?: boolean;
  private pool?: Promise<Pool>;
  private turn: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(threads: number, state?: boolean) {
    this.threads = threads;
    this.state = state;
  }

  /** A batch is treated alike, so that its times can be compared. */
  solve(batch: readonly Entry[], watcherOf?: (entry: Entry) => RunOptions["onStep"]): Promise<Result>[] {
    const pooled =
      !watcherOf &&
      this.threads > 1 &&
      batch.length > 1 &&
      batch.every(({ model }) => sizeOf(model) <= LARGEST_POOLED);
    return batch.map((entry) =>
      pooled ? this.inPool(entry) : this.inTurn(entry, this.threads, watcherOf?.(entry)),
    );
  }

  async close(): Promise<void> {
    this.closed = true;
    await (await this.pool)?.destroy();
  }

  private async inPool(entry: Entry): Promise<Result> {
    const recipe = recipeOf(entry.formulation);
    if (!recipe || !machine.startPool || this.closed) return this.inTurn(entry, 1);
    this.pool ??= machine.startPool(this.threads);
    const delivery = await (await this.pool).run({ model: entry.model, recipe, state: this.state });
    if ("faults" in delivery) throw new ModelError(delivery.faults);
    return delivery.result;
  }

  private inTurn(
    { model, formulation }: Entry,
    threads: number,
    onStep?: RunOptions["onStep"],
  ): Promise<Result> {
    const result = this.turn.then(() => {
      if (this.closed) throw new Error("The comparison has ended.");
      return run(model, formulation, { state: this.state, threads, atPeak: true, onStep });
    });
    // One that rejects ends the comparison.
    this.turn = result.catch(() => {
      this.closed = true;
    });
    return result;
  }
}
