import { dirname } from "node:path";
import { readDocument } from "isochor/internal";
import { SweepError } from "../errors.ts";
import { isFinal, type Status } from "../outcome.ts";
import { quantitiesOf, type Run, type Sweep } from "../results.ts";
import { checkStudy, choiceAt, type Study } from "../study.ts";
import { parseAddress } from "./address.ts";
import { hashOfJob, type Runner, VERSION } from "./job.ts";
import { type Plan, planStudy } from "./plan.ts";
import { checkThreads, openPool } from "./pool.ts";
import { type Store, storeIn, storeInMemory } from "./store.ts";
import { vet } from "./vet.ts";

export interface SweepOptions {
  /** A folder that keeps each result as it comes. Runs that it holds are not made again. Default: memory alone. */
  readonly store?: string;
  /** Makes every run again, and replaces what is stored. */
  readonly fresh?: boolean;
  /** How many runs are solved at once, if there is no queue. Default: one for each core, up to 8. */
  readonly threads?: number;
  /** A `redis://` or `rediss://` address, at which workers take the runs. Default: local threads. */
  readonly queue?: string;
  /** Called before the first run, and after each. */
  readonly onProgress?: (progress: SweepProgress) => void;
  /** Told what holds the study up, such as a queue with no worker. */
  readonly onNotice?: (message: string) => void;
}

export type SweepProgress = Sweep["counts"] & { readonly done: number };

/**
 * Runs a study, or the study file at a path. A fault in it rejects with a `ModelError` before anything is solved.
 * A run that fails does not reject: its `status` says so.
 */
export async function sweep(source: Study | string, options: SweepOptions = {}): Promise<Sweep> {
  const threads = checkThreads(options.threads);
  const address = options.queue === undefined ? undefined : parseAddress(options.queue);
  const plan = await (typeof source === "string"
    ? readDocument(source, "study", (data) => prepare(data, dirname(source)))
    : prepare(source, "."));
  const store = options.store === undefined ? storeInMemory() : storeIn(options.store);
  const runner = address
    ? await (await import("./queue.ts")).openQueue(address, options.onNotice)
    : openPool(Math.min(threads, plan.study.size));
  const counts = await runAll(plan, store, runner, options).finally(() => runner.close());
  const runs = { [Symbol.iterator]: () => runsOf(plan, store) };
  const axes = plan.study.axes.map(({ name, levels }) => ({
    name,
    values: levels.map(({ label }) => label),
  }));
  return { title: plan.title, version: VERSION, axes, quantities: quantitiesOf(runs), counts, runs };
}

async function prepare(data: unknown, folder: string): Promise<Plan> {
  const plan = await planStudy(checkStudy(data), folder);
  await vet(plan);
  return plan;
}

async function runAll(
  { study, taskOf }: Plan,
  store: Store,
  runner: Runner,
  { fresh, onProgress }: SweepOptions,
): Promise<Sweep["counts"]> {
  const counts = { runs: study.size, converged: 0, diverged: 0, invalid: 0, crashed: 0, reused: 0 };
  let [next, done, isStopped] = [0, 0, false];
  const count = (status: Status): void => {
    counts[status]++;
    onProgress?.({ ...counts, done: ++done });
  };
  const lane = async (): Promise<void> => {
    while (next < study.size) {
      const task = taskOf(choiceAt(study.counts, next++));
      let outcome = fresh ? undefined : store.get(hashOfJob(task.job));
      if (outcome && isFinal(outcome)) counts.reused++;
      else {
        outcome = await runner.run(task);
        if (isStopped) return;
        store.put(task.job, outcome);
      }
      count(outcome.status);
    }
  };
  onProgress?.({ ...counts, done });
  await Promise.all(Array.from({ length: runner.width }, lane)).finally(() => {
    isStopped = true;
  });
  return counts;
}

function* runsOf({ study, taskOf }: Plan, store: Store): Generator<Run> {
  for (let index = 0; index < study.size; index++) {
    const choice = choiceAt(study.counts, index);
    const hash = hashOfJob(taskOf(choice).job);
    const outcome = store.get(hash);
    if (!outcome) throw new SweepError(`run ${index + 1} has gone from the store. Run the study again.`);
    const values = Object.fromEntries(
      study.axes.map(({ name, levels }, k) => [name, levels[choice[k]].label]),
    );
    yield { run: index + 1, values, ...outcome, hash };
  }
}
