// What the workers do. Each task takes plain data, may emit events, and gives plain data.
import type { Diagnosis } from "@isochor/diagnostics";
import { materialModels } from "@isochor/materials";
import { kindOfCell } from "@isochor/report/internal/format";
import {
  benchmarks,
  bulkRatioOf,
  type Check,
  type StudyName,
  study,
  suites,
  type Variation,
  vary,
} from "@isochor/verification";
import { type Benchmark, formulations } from "isochor";
import { compareTask, type Progress, vtuTask } from "./comparing.ts";
import { arrangeTask } from "./dropped-files.ts";
import { fitTask } from "./fitting.ts";
import { modelTextTask } from "./model-texts.ts";

export interface Catalogue {
  readonly formulations: readonly { name: string; family: string; summary: string; forSurfaces?: boolean }[];
  readonly problems: readonly { name: string; title: string; bulk: number; isSolid: boolean }[];
  readonly suites: readonly { name: string; title: string }[];
  readonly laws: readonly string[];
}

function named<Item extends { name: string }>(items: readonly Item[], name: string, kind: string): Item {
  const item = items.find((own) => own.name === name);
  if (!item) throw new Error(`There is no ${kind} ${JSON.stringify(name)}. Choose one from the list.`);
  return item;
}

export const tasks = {
  catalogue: (_: object): Catalogue => ({
    formulations: formulations.map(({ name, family, summary, forSurfaces }) => ({
      name,
      family,
      summary,
      forSurfaces,
    })),
    problems: benchmarks().map((own) => ({
      name: own.name,
      title: own.title,
      bulk: bulkRatioOf(own),
      isSolid: (own.model.analysis ?? "3d") === "3d",
    })),
    suites: suites.map(({ name, title }) => ({ name, title })),
    laws: Object.entries(materialModels).flatMap(([name, { hyperelastic, constants }]) =>
      hyperelastic && !constants.some(({ kind, required }) => kind === "directions" && required) ? name : [],
    ),
  }),
  benchmark: ({ name, ...variation }: { name: string } & Variation): Promise<Benchmark> =>
    vary(named(benchmarks(), name, "benchmark"), variation),
  compare: compareTask,
  vtu: vtuTask,
  modelText: modelTextTask,
  arrange: arrangeTask,
  study: (input: { name: string; formulation: string; kinds: readonly string[] }): Diagnosis =>
    study([named(formulations, input.formulation, "formulation")], {
      names: [input.name as StudyName],
      takesCell: (cell) => input.kinds.includes(kindOfCell(cell)),
    }),
  check: ({ name }: { name: string }): Promise<Check[]> => named(suites, name, "check").run({ full: false }),
  fit: fitTask,
};

export type TaskName = keyof typeof tasks;
export type InputOf<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type ValueOf<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;
export type EventOf<Name extends TaskName> = Name extends "compare" ? Progress : never;
