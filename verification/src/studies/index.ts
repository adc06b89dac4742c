import { type Diagnosis, fittingCells, infSup, spectrum } from "@isochor/diagnostics";
import type { Formulation } from "@isochor/kernel";
import type { CellType } from "@isochor/mesh";
import { bulkStudy } from "./bulk.ts";
import { convergenceStudies } from "./convergence.ts";
import { distortionStudy } from "./distortion.ts";
import type { Entrant } from "./specimens.ts";
import { stepStudy } from "./step.ts";

const RUNNERS = {
  bulk: (entrants) => ({ studies: bulkStudy(entrants) }),
  convergence: (entrants) => ({ studies: convergenceStudies(entrants) }),
  distortion: (entrants) => ({ studies: distortionStudy(entrants) }),
  step: (entrants) => ({ studies: stepStudy(entrants) }),
  infsup: (entrants) => ({ infSups: entrants.map(infSup) }),
  spectrum: (entrants) => ({ spectra: entrants.map(spectrum) }),
} satisfies Record<string, (entrants: readonly Entrant[]) => Partial<Diagnosis>>;

export type StudyName = keyof typeof RUNNERS;
export const studyNames = Object.keys(RUNNERS) as readonly StudyName[];

export interface StudyOptions {
  /** Default: all. */
  readonly names?: readonly StudyName[];
  /** Default: all. */
  readonly takesCell?: (cell: CellType) => boolean;
  /** Called as each begins. */
  readonly onProgress?: (name: StudyName) => void;
}

const CELLS: readonly CellType[] = ["quad4", "quad9", "tri3", "tri6"];

/** Runs each formulation on every plane cell of order 1 or 2 that it fits; on quad8 only if it does not fit quad9. */
export function study(
  formulations: readonly Formulation[],
  { names = studyNames, takesCell = () => true, onProgress }: StudyOptions = {},
): Diagnosis {
  const entrants = formulations.flatMap((formulation) => {
    const cells = fittingCells(formulation);
    return cells
      .filter((cell) => CELLS.includes(cell) || (cell === "quad8" && !cells.includes("quad9")))
      .filter(takesCell)
      .map((cell) => ({ formulation, cell }));
  });
  const parts = names.map((name): Partial<Diagnosis> => {
    onProgress?.(name);
    return entrants.length > 0 ? RUNNERS[name](entrants) : {};
  });
  return {
    studies: parts.flatMap(({ studies = [] }) => studies),
    infSups: parts.flatMap(({ infSups = [] }) => infSups),
    spectra: parts.flatMap(({ spectra = [] }) => spectra),
  };
}
