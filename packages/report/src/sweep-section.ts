import { formatValue } from "./format.ts";
import { Html, html } from "./html.ts";
import { table } from "./html-table.ts";
import { atFullLoad, formatStatuses, type SweepData, type SweepRun } from "./sweep-data.ts";
import { sweepPlots } from "./sweep-plots.ts";

const MOST_ROWS = 500;
const MOST_QUANTITIES = 12;
const MOST_REMARKS = 20;
const MOST_NUMBERS = 10;

/** Its size is bounded, however many runs there are. */
export function sweepSection(sweep: SweepData, document: Document): Html {
  const { title, version, axes, counts } = sweep;
  const { runs } = counts;
  const { plots, omission } = sweepPlots(sweep, document);
  return html`<section id="sweep">
<h2>${title ?? "Runs"}</h2>
<p>${axes.map(({ name, values }) => `${values.length} of ${name}`).join(" × ")}, by Isochor ${version}: ${formatStatuses(counts)}.</p>
<div class="plots">${plots.map(({ caption, plot }) => html`<figure><figcaption>${caption}</figcaption>${new Html(plot.outerHTML)}</figure>`)}</div>
<p class="aside">Values are at the full load, so a run that stopped short leaves a gap. A ring marks a run that warns of locking or another fault of its elements. ${omission}</p>
${runTable(sweep)}
${runs > MOST_ROWS && html`<p class="aside">These are the first ${MOST_ROWS} runs of ${runs}. The CSV and JSON have all.</p>`}
${remarks(sweep.runs)}
</section>`;
}

function runTable({ axes, quantities, runs }: SweepData): Html {
  const shown = quantities.filter(({ negligible }) => !negligible).slice(0, MOST_QUANTITIES);
  const rows: string[][] = [];
  for (const run of runs) {
    if (rows.length === MOST_ROWS) break;
    const numbers = shown.map((quantity) => atFullLoad(run, quantity));
    rows.push([
      String(run.run),
      ...axes.map(({ name }) => String(run.values[name])),
      [run.status, ...run.findings].join(", "),
      ...numbers.map((value) => (value === undefined ? "" : formatValue(value, 6, true))),
      String(run.dofs ?? ""),
      String(run.iterations ?? ""),
      run.seconds?.toFixed(2) ?? "",
    ]);
  }
  const words = ["run", ...axes.map(({ name }) => name), "status"];
  const headings = [...words, ...shown.map(({ name }) => name), "unknowns", "iterations", "seconds"];
  return table({ headings, words: words.length, rows });
}

/** Each failure or warning once, with the runs that gave it. The failures come first. */
function remarks(runs: Iterable<SweepRun>): Html {
  type Group = Map<string, { numbers: number[]; count: number }>;
  const [failures, warnings]: Group[] = [new Map(), new Map()];
  let isCut = false;
  const add = (group: Group, text: string, run: number): void => {
    if (!group.has(text) && group.size < MOST_REMARKS) group.set(text, { numbers: [], count: 0 });
    const entry = group.get(text);
    if (!entry) isCut = true;
    else if (entry.count++ < MOST_NUMBERS) entry.numbers.push(run);
  };
  for (const run of runs) {
    if (run.message) add(failures, run.message, run.run);
    for (const warning of run.warnings) add(warnings, warning, run.run);
  }
  const paragraphs = (group: Group, kind: string): Html[] =>
    [...group].map(([text, { numbers, count }]) => {
      const more = count > numbers.length && ` and ${count - numbers.length} more`;
      return html`<p class="${kind}"><strong>${count > 1 ? "Runs" : "Run"} ${numbers.join(", ")}${more}.</strong> ${text}</p>`;
    });
  return html`${paragraphs(failures, "warning")}${paragraphs(warnings, "aside")}
${isCut && html`<p class="aside">The JSON has further messages.</p>`}`;
}
