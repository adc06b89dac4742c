// What worker threads load: a team's serve `tasks`, and a pool's call the default export.
import { assemblyTask } from "@isochor/kernel";
import { build } from "../built-in.ts";
import type { Delivery, Order } from "../machine.ts";
import { ModelError } from "../model/errors.ts";

export const tasks = [assemblyTask(build)];

export default async function deliver({ model, recipe, state }: Order): Promise<Delivery> {
  const { run } = await import("../run.ts");
  try {
    return { result: await run(model, build(recipe), { state, threads: 1, atPeak: true }) };
  } catch (error) {
    if (error instanceof ModelError) return { faults: error.faults };
    throw error;
  }
}
