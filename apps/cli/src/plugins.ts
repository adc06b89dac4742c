import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Formulation } from "isochor";
import { UsageError } from "./exit.ts";

/** The formulations that these modules export by default: each one, a function that makes one, or a list of either. */
export async function loadPlugins(files: readonly string[] = []): Promise<Formulation[]> {
  return (await Promise.all(files.map(load))).flat();
}

async function load(file: string): Promise<Formulation[]> {
  const refuse = (fault: string): UsageError => new UsageError(`--plugin: ${file} ${fault}`);
  if (!existsSync(file)) throw refuse("is not there. Give the path of a JavaScript module.");
  const module = await import(pathToFileURL(file).href).catch(({ code, message }) => {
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
