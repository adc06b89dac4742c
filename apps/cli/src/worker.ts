import { counted } from "@isochor/report/internal/format";
import { work } from "@isochor/sweep/node";
import { EXIT } from "./exit.ts";
import { note, print, printJson, progress } from "./terminal.ts";

interface Options {
  readonly queue: string;
  readonly threads?: number;
  readonly lease?: number;
  readonly json?: boolean;
}

const SIGNALS = ["SIGINT", "SIGTERM"];

export async function workerCommand({ json, ...options }: Options): Promise<number> {
  const stopping = new AbortController();
  const stop = (): void => {
    for (const signal of SIGNALS) process.off(signal, stop);
    note("Finishing the runs in hand. Interrupt again to leave them to other workers.");
    stopping.abort();
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  const runs = await work({
    ...options,
    signal: stopping.signal,
    onNotice: note,
    onRun: ({ status }, hash) => progress(`${hash.slice(0, 12)} ${status}`, true),
  });
  if (json) printJson({ runs });
  else print(`Made ${counted(runs, "run")}.`);
  return EXIT.done;
}
