import type { Diagnosis, Spectrum, Study } from "@isochor/diagnostics";
import { writeCsv } from "@isochor/io";
import { spectrumPlots, studyPlots } from "@isochor/report/charts";
import { CELL_KINDS, formatRun, type Table } from "@isochor/report/internal/format";
import { modeShapes } from "@isochor/report/internal/spectra";
import {
  infSupStudy,
  infSupTable,
  SPECTRUM_DESCRIPTION,
  SPECTRUM_TITLE,
  spectrumTable,
  studyTable,
} from "@isochor/report/internal/study-tables";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { chosenOf, EntrantChoice } from "../parts/entrant-choice.tsx";
import { Drawing, Figure } from "../parts/figure.tsx";
import { Problem, Status } from "../parts/notices.tsx";
import { SaveButton } from "../parts/save.tsx";
import { TextTable } from "../parts/text-table.tsx";
import { useTasks } from "../work/use-tasks.ts";
import type { PageProps } from "./page.ts";

const STUDIES = {
  bulk: "Error against K/μ",
  convergence: "Error against h, with slopes",
  cost: "Error against time",
  distortion: "Error against distortion",
  step: "The largest load step",
  infsup: "The inf-sup test",
  spectrum: "A cell's modes",
};

/** Each formulation is studied apart. */
function merged(parts: readonly Diagnosis[]): Diagnosis {
  const studies = new Map<string, Study>();
  for (const study of parts.flatMap((part) => part.studies))
    studies.set(study.name, {
      ...study,
      series: [...(studies.get(study.name)?.series ?? []), ...study.series],
    });
  return {
    studies: [...studies.values()],
    infSups: parts.flatMap((part) => part.infSups),
    spectra: parts.flatMap((part) => part.spectra),
  };
}

export function StudiesPage({ state, change, catalogue }: PageProps): JSX.Element {
  const name = Object.hasOwn(STUDIES, state.study) ? state.study : "bulk";
  const solids = catalogue.formulations.filter(({ forSurfaces }) => !forSurfaces);
  const outcomes = useTasks(
    "study",
    chosenOf(solids, state).map((formulation) => ({
      name: name === "cost" ? "convergence" : name,
      formulation,
      kinds: state.cells,
    })),
  );
  const { studies, infSups, spectra } = useMemo(
    () => merged(outcomes.flatMap(({ value }) => value ?? [])),
    [outcomes],
  );
  const left = outcomes.filter(({ done }) => !done).length;
  const isEmpty = studies.length + infSups.length + spectra.length === 0;
  return (
    <div class="page">
      <aside>
        <fieldset class="studies">
          <legend>Study</legend>
          {Object.entries(STUDIES).map(([study, title]) => (
            <label key={study} class="tick">
              <input type="radio" name="study" checked={study === name} onChange={() => change({ study })} />
              {title}
            </label>
          ))}
        </fieldset>
        <EntrantChoice formulations={solids} kinds={CELL_KINDS} state={state} change={change} />
      </aside>
      <main>
        <Problem text={outcomes.find(({ error }) => error)?.error} />
        <Status
          activity={left > 0 ? `Solving, with ${left} to go` : undefined}
          done={
            isEmpty
              ? "Tick a formulation for plane strain, and a kind of cell that it takes."
              : "Solved in this browser."
          }
        />
        {studies
          .filter((study) => study.name.endsWith("cost") === (name === "cost"))
          .map((study) => (
            <Plotted key={study.name} study={study} table={studyTable(study)} />
          ))}
        {infSups.length > 0 && <Plotted study={infSupStudy(infSups)} table={infSupTable(infSups)} />}
        {spectra.length > 0 && (
          <Section
            name="spectra"
            title={SPECTRUM_TITLE}
            description={SPECTRUM_DESCRIPTION}
            table={spectrumTable(spectra)}
          >
            {spectra.map((spectrum) => (
              <Modes key={formatRun(spectrum)} spectrum={spectrum} />
            ))}
          </Section>
        )}
      </main>
    </div>
  );
}

function Plotted({ study, table }: { study: Study; table: Table }): JSX.Element {
  const cells = [...new Set(study.series.map(({ cell }) => cell))];
  const plots = useMemo(() => studyPlots(study, document), [JSON.stringify(study)]);
  return (
    <Section {...study} table={table}>
      {plots.map((plot, k) => (
        <Figure
          key={cells[k]}
          title={`On ${cells[k]}`}
          name={`${study.name}-${cells[k]}`}
          draw={() => plot.cloneNode(true) as Element}
          of={[plot]}
        />
      ))}
    </Section>
  );
}

function Modes({ spectrum }: { spectrum: Spectrum }): JSX.Element {
  const shapes = (): Element =>
    Object.assign(document.createElement("p"), { className: "modes", innerHTML: modeShapes(spectrum).text });
  return (
    <Figure
      title={formatRun(spectrum)}
      name={`modes-${spectrum.formulation}-${spectrum.cell}`}
      draw={() => spectrumPlots(spectrum, document)}
      of={[spectrum]}
    >
      <Drawing draw={shapes} of={[spectrum]} />
    </Figure>
  );
}

function Section({
  name,
  title,
  description,
  table,
  children,
}: Pick<Study, "name" | "title" | "description"> & {
  table: Table;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section class="study">
      <h2>{title}</h2>
      <p>{description}</p>
      <div class="figures">{children}</div>
      <details>
        <summary>The numbers</summary>
        <div class="card">
          <TextTable {...table} />
          <SaveButton
            label="CSV"
            what={title}
            name={`${name}.csv`}
            make={() => writeCsv(table.headings, table.rows)}
          />
        </div>
      </details>
    </section>
  );
}
