import { familyColour } from "@isochor/report/charts";
import { formatError, formatFinding, formatValue, formatVerdict } from "@isochor/report/internal/format";
import { comparisonCsv, comparisonLatex, curvesCsv } from "@isochor/report/internal/table-files";
import type { ComparedProblem, Run } from "isochor";
import type { JSX } from "preact";
import { SaveButton } from "../parts/save.tsx";
import { perform } from "../work/pool.ts";
import type { Entrant } from "./entrants.ts";

export function Badge({ run }: { run?: Run }): JSX.Element {
  return (
    <span class={`verdict ${run?.coarse ? "coarse" : (run?.verdict ?? "pending")}`}>
      {run ? formatVerdict(run) : "solving"}
    </span>
  );
}

export function RunTable({
  name,
  problem,
  entrants,
  step,
}: {
  name: string;
  /** A model of one's own has none until it has been judged. */
  problem?: ComparedProblem;
  entrants: readonly Entrant[];
  step: number;
}): JSX.Element {
  const runs = entrants.flatMap(({ run, isStale }) => (run && !isStale ? run : []));
  return (
    <>
      <div class="tools">
        <h3>Results</h3>
        {problem && (
          <span class="buttons exports" inert={runs.length < entrants.length}>
            <SaveButton label="CSV" what="the table" name={`${name}.csv`} make={() => comparisonCsv(runs)} />
            <SaveButton
              label="LaTeX"
              what="the table"
              name={`${name}.tex`}
              make={() => comparisonLatex(problem, runs)}
            />
            <SaveButton
              label="Curves CSV"
              what="the load steps"
              name={`${name}-curves.csv`}
              make={() => curvesCsv(runs)}
            />
          </span>
        )}
      </div>
      <div class="scroll">
        <table class="runs">
          <thead>
            <tr>
              {["formulation", "cell", "verdict"].map((heading) => (
                <th key={heading} class="text">
                  {heading}
                </th>
              ))}
              {["error", problem?.quantity ?? "value", "unknowns", "iterations", "seconds"].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
              <th class="text sentence">finding</th>
              <th>save</th>
            </tr>
          </thead>
          {entrants.map((entrant) => (
            <Row key={entrant.label} name={name} entrant={entrant} step={step} />
          ))}
        </table>
      </div>
    </>
  );
}

function Row({ name, entrant, step }: { name: string; entrant: Entrant; step: number }): JSX.Element {
  const {
    label,
    formulation,
    cell,
    run,
    frames,
    input: { subject },
    isStale,
  } = entrant;
  const file = `${name}-${formulation}-${cell}`;
  const reached = Math.min(step, frames.length);
  return (
    <tbody class={isStale ? "stale" : ""}>
      <tr>
        <th scope="row">
          <span class="swatch" style={{ background: run && familyColour(run.family) }} />
          {formulation}
        </th>
        <td class="text">{cell}</td>
        <td class="text">
          <Badge run={run} />
        </td>
        <td>{run && formatError(run.error)}</td>
        <td>{run && run.value !== null && formatValue(run.value, 5, true)}</td>
        <td>{run?.dofs}</td>
        <td>{run?.iterations}</td>
        <td>{run?.seconds.toFixed(2)}</td>
        <td class="text sentence">{run && formatFinding(run)}</td>
        <td class="buttons" inert={isStale}>
          {"meshes" in subject && (
            <SaveButton
              label="Model"
              what={label}
              name={`${file}.yaml`}
              make={() => perform("modelText", { benchmark: subject, formulation })}
            />
          )}
          {reached > 0 && (
            <SaveButton
              label="VTU"
              what={label}
              name={`${file}-${reached}.vtu`}
              make={() => perform("vtu", { subject, formulations: [formulation], step: reached })}
            />
          )}
        </td>
      </tr>
      {run?.remark && (
        <tr class="remark">
          <td colSpan={9}>
            <p>{run.remark}</p>
          </td>
        </tr>
      )}
    </tbody>
  );
}
