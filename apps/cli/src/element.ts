// The formulation and the cell that infsup, spectrum and study are asked about.
import { fittingCells, type SpectrumOptions } from "@isochor/diagnostics";
import { suggest } from "@isochor/formula";
import { type Formulation, formulations } from "isochor";
import { UsageError } from "./exit.ts";
import { loadPlugins } from "./plugins.ts";

export interface ElementOptions {
  readonly formulation: string;
  readonly plugin?: string[];
  readonly cell?: string;
  readonly json?: boolean;
}

export const NO_CONSTRAINT =
  "has no volume constraint to diagnose: the thickness takes it up. Choose a formulation for plane strain or 3D.";

export function findFormulation(name: string, option: string, plugins: readonly Formulation[]): Formulation {
  const all = [...plugins, ...formulations];
  const found = all.find((formulation) => formulation.name === name);
  if (found) return found;
  throw new UsageError(
    `${option}: ${JSON.stringify(name)} is unknown. ${suggest(
      name,
      all.map((known) => known.name),
    )}`,
  );
}

export async function findElement(options: ElementOptions): Promise<SpectrumOptions> {
  const formulation = findFormulation(
    options.formulation,
    "--formulation",
    await loadPlugins(options.plugin),
  );
  const cells = fittingCells(formulation);
  if (cells.length === 0) throw new UsageError(`--formulation: ${formulation.name} ${NO_CONSTRAINT}`);
  const cell = cells.find((type) => type === (options.cell ?? type));
  if (cell) return { formulation, cell };
  throw new UsageError(
    `--cell: ${JSON.stringify(options.cell)} cannot be diagnosed with ${formulation.name}. Use one of ${cells.join(", ")}.`,
  );
}
