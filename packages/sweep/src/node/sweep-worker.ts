// What a pool's threads load.
import { ModelError, solve } from "isochor";
import { describeFault } from "../errors.ts";
import { type Outcome, outcomeOf, unsolved } from "../outcome.ts";
import { argumentsOf, type Task } from "./job.ts";

export default async function perform(task: Task): Promise<Outcome> {
  try {
    return outcomeOf(await solve(...argumentsOf(task)));
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return unsolved("invalid", error.faults.map(describeFault).join(" "));
  }
}
