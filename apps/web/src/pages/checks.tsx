import { writeCsv } from "@isochor/io";
import { counted, formatValue } from "@isochor/report/internal/format";
import type { Check } from "@isochor/verification";
import type { JSX } from "preact";
import { Problem, Status } from "../parts/notices.tsx";
import { SaveButton } from "../parts/save.tsx";
import { type Outcome, useTasks } from "../work/use-tasks.ts";
import type { PageProps } from "./page.ts";

const COLUMNS = ["name", "source", "expected", "actual", "tolerance", "basis", "passed"] as const;

export function ChecksPage({ state, change, catalogue: { suites } }: PageProps): JSX.Element {
  const started = state.suites.filter((name) => suites.some((suite) => suite.name === name));
  const outcomes = useTasks(
    "check",
    started.map((name) => ({ name })),
  );
  const checks = outcomes.flatMap(({ value = [] }) => value);
  const left = outcomes.filter(({ done }) => !done).length;
  const broken = outcomes.filter(({ error }) => error).length;
  const tally = `${checks.filter(({ passed }) => passed).length} of ${checks.length} checks pass${broken > 0 ? `, and ${counted(broken, "suite")} could not run` : ""}`;
  return (
    <main class="alone">
      <h2>Published results, reproduced here</h2>
      <p>
        Each suite solves a paper's problem in this browser, as <code>isochor verify</code> does, and holds
        the answer against the printed value, a closed form or another program. All of them take a few
        minutes.
      </p>
      <div class="tools">
        {left > 0 ? (
          <button
            type="button"
            onClick={() => change({ suites: started.filter((_, k) => outcomes[k].done) })}
          >
            Stop
          </button>
        ) : (
          <button
            type="button"
            class="primary"
            disabled={started.length === suites.length}
            onClick={() => change({ suites: suites.map(({ name }) => name) })}
          >
            Run all
          </button>
        )}
        <Status
          activity={left > 0 ? `${tally}, with ${counted(left, "suite")} to go` : undefined}
          done={started.length > 0 ? `${tally}.` : "Or open a suite to run it."}
        />
        {checks.length > 0 && (
          <span class="buttons exports">
            <SaveButton label="CSV" what="the checks" name="checks.csv" make={() => checksCsv(checks)} />
          </span>
        )}
      </div>
      <div class="card suites">
        {suites.map(({ name, title }) => {
          const outcome: Outcome<"check"> | undefined = outcomes[started.indexOf(name)];
          return (
            <details
              key={name}
              onToggle={({ currentTarget }) =>
                currentTarget.open && !outcome && change({ suites: [...started, name] })
              }
            >
              <summary>
                <strong>{name}</strong>
                <span>{title}</span>
                {outcome && <Tally outcome={outcome} />}
              </summary>
              <Problem text={outcome?.error} />
              {outcome?.value && <CheckTable suite={name} checks={outcome.value} />}
            </details>
          );
        })}
      </div>
    </main>
  );
}

function checksCsv(checks: readonly Check[]): string {
  return writeCsv(
    COLUMNS,
    checks.map((check) => COLUMNS.map((key) => (key === "passed" ? `${check[key]}` : (check[key] ?? "")))),
  );
}

function Tally({ outcome: { done, value } }: { outcome: Outcome<"check"> }): JSX.Element {
  if (!value)
    return <span class={`verdict ${done ? "failed" : "pending"}`}>{done ? "could not run" : "solving"}</span>;
  const passed = value.filter((check) => check.passed).length;
  return (
    <span class={`verdict ${passed === value.length ? "ok" : ""}`}>
      {passed} of {value.length} pass
    </span>
  );
}

function CheckTable({ suite, checks }: { suite: string; checks: readonly Check[] }): JSX.Element {
  const bases = [...new Set(checks.map(({ basis }) => basis))];
  return (
    <div class="scroll">
      <table>
        <thead>
          <tr>
            <th class="text">check</th>
            <th class="text">source</th>
            <th>expected</th>
            <th>here</th>
            <th>tolerance</th>
            <th>verdict</th>
          </tr>
        </thead>
        <tbody>
          {checks.map(({ name, source, expected, actual, tolerance, basis, passed }) => (
            <tr key={name}>
              <th scope="row">{name.slice(suite.length).replace(/^\W+/, "")}</th>
              <td class="text">{source}</td>
              <td>{formatValue(expected, 7)}</td>
              <td>{actual === null ? "none" : formatValue(actual, 7)}</td>
              <td>
                {formatValue(tolerance, 2)} <sup>{bases.indexOf(basis) + 1}</sup>
              </td>
              <td>
                <span class={`verdict ${passed ? "ok" : ""}`}>{passed ? "ok" : "fails"}</span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <ol class="aside">
        {bases.map((basis) => (
          <li key={basis}>{basis}</li>
        ))}
      </ol>
    </div>
  );
}
