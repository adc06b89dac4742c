import type { ComparedProblem, Comparison, Run } from "isochor";
import { familyColour } from "./colours.ts";
import { formatError, formatRun, formatValue, formatVerdict, kindOfCell } from "./format.ts";
import { type Html, html } from "./html.ts";

function swatch(family: string): Html {
  return html`<span class="swatch" style="background:${familyColour(family)}"></span>`;
}

export function badge(run: Run): Html {
  return html`<span class="verdict ${run.coarse ? "coarse" : run.verdict}">${formatVerdict(run)}</span>`;
}

export function runTable({ quantity }: ComparedProblem, runs: readonly Run[]): Html {
  const rows = runs.map(
    (run) => html`<tr>
<th scope="row">${swatch(run.family)}${run.formulation} <small>${run.variant}</small></th><td class="text">${run.cell}</td>
<td class="text">${badge(run)}</td><td>${formatError(run.error)}</td>
<td>${run.value !== null && formatValue(run.value, 5, true)}</td>
<td>${run.dofs}</td><td>${run.iterations}</td><td>${run.seconds.toFixed(2)}</td></tr>`,
  );
  return html`<div class="scroll"><table>
<thead><tr><th class="text">formulation</th><th class="text">cell</th><th class="text">verdict</th><th>error</th><th>${quantity}</th><th>unknowns</th><th>iterations</th><th>seconds</th></tr></thead>
<tbody>${rows}</tbody></table></div>`;
}

/** Each element's error on every problem. A quadrilateral and its brick share a row. */
export function overview({ problems, runs }: Comparison): Html {
  const kindOf = ({ cell }: Run): string => kindOfCell(cell);
  const alike = (a: Run, b: Run): boolean => a.formulation === b.formulation && kindOf(a) === kindOf(b);
  const families = [...new Set(runs.map(({ family }) => family))];
  const names = [...new Set(runs.map(({ formulation }) => formulation))];
  const elements = runs
    .filter((run) => runs.find((other) => alike(run, other)) === run)
    .sort(
      (a, b) =>
        families.indexOf(a.family) - families.indexOf(b.family) ||
        names.indexOf(a.formulation) - names.indexOf(b.formulation),
    );
  const rows = elements.map((element) => {
    const cells = problems.map(({ name }) => {
      const run = runs.find((other) => other.problem === name && alike(element, other));
      if (!run) return html`<td class="absent">·</td>`;
      const verdict = run.verdict !== "ok" && html`${badge(run)} `;
      return html`<td title="${formatRun(run)}">${verdict}${formatError(run.error)}</td>`;
    });
    return html`<tr><th scope="row">${swatch(element.family)}${element.formulation}</th><td class="text">${kindOf(element)}</td>${cells}</tr>`;
  });
  const headings = problems.map(({ title }, k) => html`<th><a href="#problem-${k}">${title}</a></th>`);
  return html`<div class="scroll"><table class="overview">
<thead><tr><th class="text">formulation</th><th class="text">cells</th>${headings}</tr></thead>
<tbody>${rows}</tbody></table></div>`;
}
