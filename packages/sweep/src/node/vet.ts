// A value that goes with no others is a mistake in the study. One that clashes only with some makes `invalid` rows.
import { check, type Fault, ModelError } from "isochor";
import type { CheckedAxis } from "../axes.ts";
import { describeFault, keyOf } from "../errors.ts";
import { choiceAt, settingsOf } from "../study.ts";
import { argumentsOf } from "./job.ts";
import type { Plan } from "./plan.ts";

type Choice = readonly number[];

/** How many runs to try a value in. */
const MOST_TRIES = 200;
const MOST_FAULTS = 10;

/** Rejects with the faults of the values that are in no sound run. Nothing is solved. */
export async function vet(plan: Plan): Promise<void> {
  const { axes } = plan.study;
  const samples = axes.map(samplesOf);
  const errors = new Map<string, ModelError | undefined>();
  const errorOf = async (choice: Choice): Promise<ModelError | undefined> => {
    const key = choice.join();
    if (!errors.has(key)) errors.set(key, await tryOut(plan, choice));
    return errors.get(key);
  };
  const findSound = async (start: Choice, options: readonly Choice[]): Promise<Choice | undefined> => {
    let tries = 0;
    for (const choice of around(start, options)) {
      if (!(await errorOf(choice))) return choice;
      if (++tries === MOST_TRIES) break;
    }
    return undefined;
  };

  const first = axes.map(() => 0);
  const sound = await findSound(first, samples);
  if (!sound) {
    const error = (await errorOf(first)) as ModelError;
    const blamed = error.faults.flatMap((found) => inStudy(plan, first, found) ?? []);
    throw blamed.length > 0 ? new ModelError(blamed) : await plan.locate(error);
  }

  const faults: Fault[] = [];
  for (const [axis, { levels }] of axes.entries()) {
    for (const level of samples[axis]) {
      const choice = sound.with(axis, level);
      if (faults.length >= MOST_FAULTS || (await findSound(choice, samples.with(axis, [level])))) continue;
      const { place, settings } = levels[level];
      for (const found of ((await errorOf(choice)) as ModelError).faults) {
        const own = settings.find(({ key }) => key === keyOf(found));
        faults.push(
          own ? { path: own.place, message: found.message } : { path: place, message: describeFault(found) },
        );
      }
    }
  }
  if (faults.length > 0) throw new ModelError(faults);
}

/** All of a list. Of a range its ends, and one between them, which may not be whole. */
function samplesOf({ levels, isRange }: CheckedAxis): number[] {
  return isRange && levels.length > 3 ? [0, 1, levels.length - 1] : [...levels.keys()];
}

/** A choice, then those that differ from it on one axis, then all. */
function* around(start: Choice, options: readonly Choice[]): Generator<Choice> {
  yield start;
  const counts = options.map(({ length }) => length);
  for (let k = 0; k < Math.max(...counts); k++) {
    for (const [axis, levels] of options.entries()) if (k < levels.length) yield start.with(axis, levels[k]);
  }
  const size = counts.reduce((a, b) => a * b);
  for (let index = 0; index < size; index++) yield choiceAt(counts, index).map((k, axis) => options[axis][k]);
}

async function tryOut(plan: Plan, choice: Choice): Promise<ModelError | undefined> {
  try {
    await check(...argumentsOf(plan.taskOf(choice)));
    return undefined;
  } catch (error) {
    if (error instanceof ModelError) return error;
    throw error;
  }
}

function inStudy({ study }: Plan, choice: Choice, found: Fault): Fault | undefined {
  const setting = settingsOf(study, choice).find(({ key }) => key === keyOf(found));
  return setting && { path: setting.place, message: found.message };
}
