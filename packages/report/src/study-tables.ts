// Studies as rows of text, for the terminal and the report alike.

import type { InfSup, Series, Spectrum, Study } from "@isochor/diagnostics";
import { formatShort, type Table } from "./format.ts";

function short(value: number, digits = 2): string {
  return formatShort(value, digits, 0.01, 1000);
}

export function studyTable({ x, series }: Study): Table {
  const outcome = (y: number | null): string => (y === null ? "fails" : short(y));
  const longest = series.reduce((a, b) => (b.points.length > a.points.length ? b : a)).points;
  const pointAt = (own: Series, at: number | null): Series["points"][number] | undefined =>
    own.points.find((point) => point.x === at);
  const names = ["formulation", "cell"];
  // Where x is itself measured, each run has its own.
  if (x.label === "seconds") {
    return {
      headings: [...names, ...longest.map((_, k) => `mesh ${k + 1}`)],
      words: names.length,
      rows: series.map((own) => [
        own.formulation,
        own.cell,
        ...own.points.map((point) => `${outcome(point.y)} in ${short(point.x ?? 0)} s`),
      ]),
    };
  }
  const columns = [...new Set(series.flatMap(({ points }) => points.map((point) => point.x)))];
  const hasRates = series.some(({ rate }) => rate !== undefined);
  return {
    headings: [
      ...names,
      ...columns.map((at) => (at === null ? "∞" : short(at, 4))),
      ...(hasRates ? ["rate"] : []),
    ],
    words: names.length,
    rows: series.map((own) => [
      own.formulation,
      own.cell,
      ...columns.map((at) => pointAt(own, at)).map((point) => (point ? outcome(point.y) : "")),
      ...(hasRates ? [own.rate?.toFixed(1).replace("-0.0", "0.0") ?? ""] : []),
    ]),
  };
}

export function infSupStudy(tests: readonly InfSup[]): Study {
  return {
    name: "infsup",
    title: "The inf-sup test",
    description:
      "The constant β of Chapelle and Bathe (1993), on a clamped square. An element is stable if β levels off and it has no spurious pressure mode. If β falls, the pressure is unreliable; if the spurious modes multiply too, the element locks.",
    x: { label: "h", log: true, descending: true },
    y: { label: "β", log: true },
    series: tests.map(({ levels, ...own }) => ({
      ...own,
      points: levels.map(({ h, beta }) => ({ x: h, y: beta })),
    })),
  };
}

export function infSupTable(tests: readonly InfSup[]): Table {
  const { headings, words, rows } = studyTable(infSupStudy(tests));
  return {
    headings: [...headings, "spurious modes", "stable"],
    words,
    rows: rows.map((row, k) => [
      ...row,
      String(tests[k].levels.at(-1)?.spuriousModes),
      tests[k].stable ? "yes" : "no",
    ]),
  };
}

export function spectrumTable(spectra: readonly Spectrum[]): Table {
  return {
    headings: ["formulation", "cell", "modes", "grow with K", "first goes soft at a stretch of"],
    words: 2,
    rows: spectra.map(({ formulation, cell, byBulk, stiffModes, criticalStretch }) => [
      formulation,
      cell,
      String(byBulk[0].modes.length),
      String(stiffModes),
      criticalStretch === 1 ? "at rest" : (criticalStretch?.toFixed(3) ?? "none"),
    ]),
  };
}

export const SPECTRUM_TITLE = "One cell's eigenvalues";
export const SPECTRUM_DESCRIPTION =
  "Each mode whose eigenvalue grows with K is a constraint. A linear cell can afford one, for its volume; more lock the mesh. Under compression a mode with no affine part can lose its stiffness: a lone cell then buckles as a block of rubber would, and a mesh hourglasses if neighbours can share the mode.";
