import type { Diagnosis } from "@isochor/diagnostics";
import type { ComparedProblem, Comparison } from "isochor";
import { parseHTML } from "linkedom";
import { diagnosisSections } from "./diagnosis.ts";
import { formatRun, formatSkips, formatValue } from "./format.ts";
import { Html, html } from "./html.ts";
import { loadCurves } from "./load-curves.ts";
import { page } from "./page.ts";
import { overview, runTable } from "./run-tables.ts";
import { shapeGallery } from "./shapes.ts";
import type { SweepData } from "./sweep-data.ts";
import { sweepSection } from "./sweep-section.ts";

export { renderFit, renderMaterial } from "./material-page.ts";

const INTRODUCTION = html`<p>Within each problem the runs share their body, material, loads, solver and tolerances. An element that
<span class="verdict locks">locks</span> converges to an answer that is too stiff, at some load or other; the errors shown are at full load.
One that <span class="verdict checkerboards">checkerboards</span> has a pressure that oscillates, and one that
<span class="verdict hourglasses">hourglasses</span> has nodes that zigzag. Each verdict comes from what was measured.</p>`;

/** A comparison, a diagnosis, a sweep or several, as one HTML page, which has no scripts and fetches nothing. */
export function renderReport(content: Partial<Comparison & Diagnosis & { sweep: SweepData }>): string {
  const { runs = [], skipped = [], studies = [], infSups = [], spectra = [], sweep } = content;
  const problems = (content.problems ?? []).filter(({ name }) =>
    runs.some(({ problem }) => problem === name),
  );
  const comparison = { problems, runs, skipped };
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  return page(
    sweep && problems.length === 0 ? "Sweep" : "Which formulations lock?",
    html`${problems.length > 0 && INTRODUCTION}
${problems.length > 1 && overview(comparison)}
${problems.map((problem, k) => section(problem, `problem-${k}`, comparison, document))}
${diagnosisSections({ studies, infSups, spectra }, document)}
${sweep && sweepSection(sweep, document)}`,
  );
}

function section(problem: ComparedProblem, id: string, comparison: Comparison, document: Document): Html {
  const { name, title, description, quantity, reference, warnings } = problem;
  const runs = comparison.runs.filter((run) => run.problem === name);
  const skipped = comparison.skipped.filter((skip) => skip.problem === name);
  const source = reference
    ? html`Reference ${quantity}: <strong>${formatValue(reference.value, 7)}</strong>, from ${reference.source}.`
    : "There is no reference: no locking-free run reached the full load.";
  return html`<section id="${id}">
<h2>${title}</h2>
<p>${description}</p>
<p>${source}</p>
<div class="columns">
${runTable(problem, runs)}
<figure>${new Html(loadCurves(problem, runs, document).outerHTML)}</figure>
</div>
${runs.filter((run) => run.remark).map((run) => html`<p><strong>${formatRun(run)}.</strong> ${run.remark}</p>`)}
${warnings.map((warning) => html`<p class="aside">${warning}</p>`)}
${skipped.length > 0 && html`<p class="aside">${formatSkips(skipped)}</p>`}
${shapeGallery(runs, document)}
</section>`;
}
