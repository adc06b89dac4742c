import { existsSync, realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Formulation } from "isochor";
import { isBadInput, UsageError } from "./exit.ts";

/** The name that each was given by, by the URL that a stack shows. */
const loaded = new Map<string, string>();

/** The formulations that these modules export by default: each one, a function that makes one, or a list of either. */
export async function loadPlugins(files: readonly string[] = []): Promise<Formulation[]> {
  return (await Promise.all(files.map(load))).flat();
}

async function load(file: string): Promise<Formulation[]> {
  const refuse = (fault: string): UsageError => new UsageError(`--plugin: ${file} ${fault}`);
  if (!existsSync(file)) throw refuse("is not there. Give the path of a JavaScript module.");
  const url = pathToFileURL(realpathSync(file)).href;
  loaded.set(url, file);
  const module = await import(url).catch(({ code, message }) => {
    const cures: Record<string, string> = {
      ERR_UNKNOWN_FILE_EXTENSION: "Compile it to JavaScript.",
      ERR_MODULE_NOT_FOUND: "Install the packages that it imports, in its folder.",
    };
    throw refuse(`does not load: ${message}. ${cures[code] ?? "Run it with node to see where."}`);
  });
  const plugins = [module.default].flat().map((entry) => (typeof entry === "function" ? entry() : entry));
  if (!plugins.every((plugin) => typeof plugin?.element === "function"))
    throw refuse(
      "has no formulation as its default export. Export one that has name, family, summary, misfit and element.",
    );
  return plugins;
}

/** An error that arose in a plugin is bad input, and names its line. Any other is returned as it is. */
export function blamePlugin(error: unknown): unknown {
  const stack = error instanceof Error ? error.stack : undefined;
  if (!stack || isBadInput(error)) return error;
  for (const frame of stack.split("\n")) {
    const [, place, line] = frame.match(/^ +at (?:.*? \()?(.+):(\d+):\d+\)?$/) ?? [];
    // CommonJS frames show a path.
    const file = place && (loaded.get(place) ?? loaded.get(pathToFileURL(place).href));
    if (file)
      return new UsageError(
        `--plugin: ${file}, line ${line}: ${error}. Mend it, and run the contract's checks on it.`,
      );
  }
  return error;
}
