import type { Fit, Tabulation } from "@isochor/fit";
import { parseHTML } from "linkedom";
import { Html, html } from "./html.ts";
import { table } from "./html-table.ts";
import { fitPlots, materialPlots, type PlotOptions } from "./material-plots.ts";
import {
  ASSUMPTIONS,
  errorTable,
  formatMaterial,
  formatModuli,
  RANKING_RULE,
  rankingTable,
  stabilityTable,
  testTables,
} from "./material-tables.ts";
import { page } from "./page.ts";

const DASHES = "A line is dashed where the law is not Drucker-stable.";

/** A fit as one HTML page, with the ranking that it won, if any. */
export function renderFit({ fit, ranking = [] }: { fit: Fit; ranking?: readonly Fit[] }): string {
  return page(
    `Fit of ${fit.label}`,
    html`${entry(fit.material)}
<p>${formatModuli(fit)} ${ASSUMPTIONS[fit.volume]}</p>
${fit.warnings.map((warning) => html`<p class="warning">${warning}</p>`)}
${figures((options) => fitPlots(fit, options))}
<p class="aside">Marks are the data, and lines the law. ${DASHES}</p>
<div class="columns">${table(errorTable(fit))}${table(stabilityTable(fit.stability))}</div>
${ranking.length > 0 && html`<h2>Ranking</h2><p>${RANKING_RULE}</p>${table(rankingTable(ranking))}`}`,
  );
}

/** A law as one HTML page. The plots are of `plotted`, which may have more points than suit a table. */
export function renderMaterial({
  tabulation,
  plotted = tabulation,
}: {
  tabulation: Tabulation;
  plotted?: Tabulation;
}): string {
  const tables = testTables(tabulation).map(
    ([title, rows]) => html`<div class="scroll"><h3>${title}</h3>${table(rows)}</div>`,
  );
  return page(
    `${tabulation.material.model} in homogeneous tests`,
    html`${entry(tabulation.material)}
<p>${formatModuli(tabulation)}</p>
${figures((options) => materialPlots(plotted, options))}
<p class="aside">${DASHES}</p>
${tabulation.stability.length > 0 ? table(stabilityTable(tabulation.stability)) : ""}
<h2>The numbers</h2>
<div class="columns">${tables}</div>`,
  );
}

function entry(material: object): Html {
  return html`<p><code>${formatMaterial(material)}</code></p>`;
}

function figures(draw: (options: PlotOptions) => Element[]): Html {
  const plots = draw({ document: parseHTML("<html></html>").document });
  return html`<div class="columns">${plots.map((plot) => html`<figure>${new Html(plot.outerHTML)}</figure>`)}</div>`;
}
