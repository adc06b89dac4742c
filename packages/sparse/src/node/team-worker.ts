import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { parentPort, workerData } from "node:worker_threads";
import { serve, type WorkerPort } from "../team/serve.ts";
import type { Task } from "../team/types.ts";

let collect: (() => void) | undefined;

/** Shared memory is freed only once every thread has collected its handle, and V8 offers no other way to ask. */
function collectGarbage(): void {
  if (!collect) setFlagsFromString("--expose-gc");
  collect ??= runInNewContext("gc") as () => void;
  collect();
}

const modules: { tasks: Task<never>[] }[] = await Promise.all(
  (workerData as string[]).map((url) => import(url)),
);
const tasks = modules.flatMap((loaded) => loaded.tasks);
process.on("exit", serve(parentPort as unknown as WorkerPort, tasks, { collectGarbage }));
