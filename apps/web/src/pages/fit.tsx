import type { Fit } from "@isochor/fit";
import { fitPlots } from "@isochor/report/charts";
import {
  ASSUMPTIONS,
  errorTable,
  formatMaterial,
  formatModuli,
  RANKING_RULE,
  rankingTable,
  stabilityTable,
} from "@isochor/report/internal/material-tables";
import { fitCsv } from "@isochor/report/internal/table-files";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { examples, isExample } from "../examples.ts";
import { Choice, Entry } from "../parts/controls.tsx";
import { Drop } from "../parts/drop.tsx";
import { Figure } from "../parts/figure.tsx";
import { Problem, Status } from "../parts/notices.tsx";
import { SaveButton } from "../parts/save.tsx";
import { TestCard } from "../parts/test-card.tsx";
import { TextTable } from "../parts/text-table.tsx";
import { asTest } from "../state/intake.ts";
import { useSettled, useTask } from "../work/use-tasks.ts";
import type { PageProps } from "./page.ts";

const TRELOAR = examples
  .filter(({ name }) => name.startsWith("treloar"))
  .map(asTest)
  .reverse();
const SERIES = ["ogden", "ogden-foam", "polynomial", "reduced-polynomial", "yeoh"];

export function FitPage({ state, change, catalogue, take }: PageProps): JSX.Element {
  const { law, terms, energy, residuals } = state;
  const tests = state.tests.length > 0 ? state.tests : TRELOAR;
  const [input, isSettled] = useSettled({ tests, law, terms, energy, residuals }, 400);
  const { value, error, done } = useTask("fit", input);
  return (
    <div class="page">
      <aside>
        <Drop prompt="Drop CSV files of tests" held={tests} onFiles={take} />
        {tests.map((test) => (
          <TestCard
            key={test.name}
            test={test}
            isOpen={Boolean(error?.includes(test.name))}
            onChange={(changed) =>
              change({
                ...(!changed && { page: "fit" }),
                tests: tests.flatMap((own) => (own === test ? (changed ?? []) : own)),
              })
            }
          />
        ))}
        <Choice
          label="Law"
          value={law}
          options={[["", "rank them all"], ...catalogue.laws.map((name) => [name, name] as const)]}
          onChange={(law) => change({ law, terms: null })}
        />
        {SERIES.includes(law) && (
          <Choice
            label="Terms"
            value={`${terms ?? ""}`}
            options={[["", "the usual number"], ...[..."123456"].map((count) => [count, count] as const)]}
            onChange={(count) => change({ terms: count ? Number(count) : null })}
          />
        )}
        {law === "custom" && (
          <Entry
            label="Energy, in I1, I2 or l1, l2, l3"
            value={energy}
            onChange={(energy) => change({ energy })}
          />
        )}
        <Choice
          label="Residuals"
          value={residuals}
          options={[
            ["absolute", "absolute"],
            ["relative", "relative"],
          ]}
          onChange={(residuals) => change({ residuals })}
        />
      </aside>
      <main>
        <h2>{value ? `Fit of ${value.best.label}` : "Fit a material"}</h2>
        <p>
          {tests.every(isExample)
            ? "These are the tests of Treloar (1944) on natural rubber. Drop your own to replace them."
            : "Your files stay in this browser."}
        </p>
        <Problem text={isSettled ? error : undefined} />
        <Status
          activity={isSettled && done ? undefined : "Fitting"}
          done={value ? "Fitted in this browser." : ""}
        />
        {value && (
          <div class="stack" inert={!isSettled}>
            <Fitted {...value} />
          </div>
        )}
      </main>
    </div>
  );
}

function Fitted({ best, ranking }: { best: Fit; ranking?: readonly Fit[] }): JSX.Element {
  const plots = useMemo(() => fitPlots(best), [best]);
  return (
    <>
      <section class="card" aria-label="The material">
        <div class="tools">
          <h3>To paste under materials</h3>
          <span class="buttons exports">
            <SaveButton
              label="JSON"
              what="the material"
              name="material.json"
              make={() => `${JSON.stringify(best.material, undefined, 2)}\n`}
            />
            <SaveButton label="CSV" what="the fitted rows" name="fit.csv" make={() => fitCsv(best)} />
          </span>
        </div>
        <pre>- {formatMaterial(best.material)}</pre>
        <p>
          {formatModuli(best)} {ASSUMPTIONS[best.volume]}
        </p>
        {best.warnings.map((warning) => (
          <p key={warning} class="warning">
            {warning}
          </p>
        ))}
      </section>
      <div class="figures">
        {plots.map((plot, k) => (
          <Figure
            key={k}
            title={(plot.getAttribute("aria-label") ?? "").replace(/^./, (first) => first.toUpperCase())}
            name={`fit-${k + 1}`}
            draw={() => plot.cloneNode(true) as Element}
            of={[plot]}
          />
        ))}
      </div>
      <p class="aside">
        Marks are the data, and lines the law. A line is dashed where the law is not Drucker-stable.
      </p>
      <div class="figures">
        <section class="card">
          <h3>Errors</h3>
          <TextTable {...errorTable(best)} />
        </section>
        <section class="card">
          <h3>Stability</h3>
          <TextTable {...stabilityTable(best.stability)} />
        </section>
      </div>
      {ranking && (
        <section class="card">
          <h3>Ranking</h3>
          <p class="aside">{RANKING_RULE}</p>
          <TextTable {...rankingTable(ranking)} />
        </section>
      )}
    </>
  );
}
