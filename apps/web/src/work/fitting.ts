import { type Fit, fit, rank, readTest } from "@isochor/fit";
import type { State, TestFile } from "../state/state.ts";

export type FitInput = Pick<State, "tests" | "law" | "terms" | "energy" | "residuals">;

export function fitTask({ tests: files, law, terms, energy, residuals }: FitInput): {
  best: Fit;
  ranking?: Fit[];
} {
  const common = { tests: files.map(read), residuals };
  if (law !== "")
    return {
      best: fit({ ...common, model: law, terms: terms ?? undefined, ...(law === "custom" && { energy }) }),
    };
  const ranking = rank(common);
  return { best: ranking[0], ranking };
}

function read({ bytes, columns, area, length, unit, ...options }: TestFile): ReturnType<typeof readTest> {
  const size = (text?: string): number | undefined =>
    text?.trim() ? Number(text.replace(",", ".")) : undefined;
  return readTest(bytes, {
    ...options,
    columns: columns?.trim() ? columns.split(",").map((role) => role.trim()) : undefined,
    area: size(area),
    length: size(length),
    unit: unit?.trim() || undefined,
  });
}
