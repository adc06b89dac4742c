import { loadCurves, newtonHistory } from "@isochor/report/charts";
import { counted, formatSkips, formatValue } from "@isochor/report/internal/format";
import type { ComparedProblem, Skip } from "isochor";
import type { ComponentChildren, JSX } from "preact";
import { Gallery } from "../bodies/gallery.tsx";
import type { Surface } from "../bodies/surface.ts";
import { Figure } from "../parts/figure.tsx";
import { Status } from "../parts/notices.tsx";
import type { Change, State } from "../state/state.ts";
import { type Entrant, frameAt, judgedStep } from "./entrants.ts";
import { RunTable } from "./run-table.tsx";

interface Props {
  readonly problem?: ComparedProblem;
  /** Whether the problem is from before the last change. */
  readonly isStale: boolean;
  readonly entrants: readonly Entrant[];
  readonly skipped: readonly Skip[];
  /** What it is doing, if it is not done. */
  readonly activity?: string;
  readonly state: State;
  readonly change: Change;
  /** Stands under the table. */
  readonly children?: ComponentChildren;
}

/** A comparison, as far as it has got. */
export function Results({
  problem,
  isStale,
  entrants,
  skipped,
  activity,
  state,
  change,
  children,
}: Props): JSX.Element {
  const drawn = entrants.filter((own): own is Entrant & { surface: Surface } => own.surface !== undefined);
  const longest =
    drawn.length > 0 ? drawn.reduce((a, b) => (b.frames.length > a.frames.length ? b : a)) : undefined;
  const step = longest ? Math.min(state.step ?? judgedStep(longest), longest.frames.length) : 0;
  const fresh = entrants.filter(({ isStale }) => !isStale);
  const runs = fresh.flatMap(({ run }) => run ?? []);
  const name = problem?.name ?? "model";
  const histories = fresh.flatMap((own) =>
    own.run && own.frames.length >= step && step > 0
      ? { ...own.run, residuals: frameAt(own, step).step.residuals }
      : [],
  );
  return (
    <>
      <Status
        activity={activity}
        done={
          runs.length > 0
            ? `${counted(runs.length, "run")}, solved in this browser.`
            : `Nothing was solved.${entrants.length > 0 ? " The faded results are from before the last change." : ""}`
        }
      />
      {longest && (
        <Gallery name={name} entrants={drawn} longest={longest} step={step} state={state} change={change} />
      )}
      {(entrants.length > 0 || skipped.length > 0) && (
        <section class="card" aria-label="Results">
          {entrants.length > 0 && <RunTable name={name} problem={problem} entrants={entrants} step={step} />}
          {!isStale && problem?.reference && (
            <p class="aside">
              Reference {problem.quantity}: <strong>{formatValue(problem.reference.value, 7)}</strong>, from{" "}
              {problem.reference.source}.
            </p>
          )}
          {!isStale &&
            problem?.warnings.map((warning) => (
              <p key={warning} class="aside">
                {warning}
              </p>
            ))}
          {skipped.length > 0 && <p class="aside">{formatSkips(skipped)}</p>}
          {children}
        </section>
      )}
      {problem && !isStale && longest && runs.length > 0 && (
        <div class="figures">
          <Figure
            title="Load curves"
            name={`${name}-curves`}
            draw={() => loadCurves(problem, runs, document)}
            of={runs}
          />
          <Figure
            title={`Newton's method in step ${step} of ${longest.frames.length}`}
            name={`${name}-newton`}
            draw={() => newtonHistory(histories, document)}
            of={[step, ...runs]}
          />
        </div>
      )}
    </>
  );
}
