import type { Diagnosis, Study } from "@isochor/diagnostics";
import { Html, html } from "./html.ts";
import { spectrumFigure } from "./spectra.ts";
import { studyPlots } from "./study-plots.ts";
import {
  infSupStudy,
  infSupTable,
  SPECTRUM_DESCRIPTION,
  SPECTRUM_TITLE,
  spectrumTable,
  studyTable,
  type TextTable,
} from "./study-table.ts";

export function diagnosisSections({ studies, infSups, spectra }: Diagnosis, document: Document): Html[] {
  const plotted = (study: Study, table: TextTable): Html =>
    section(
      study.title,
      study.description,
      studyPlots(study, document).map((plot) => html`<figure>${new Html(plot.outerHTML)}</figure>`),
      table,
    );
  return [
    ...studies.map((study) => plotted(study, studyTable(study))),
    ...(infSups.length > 0 ? [plotted(infSupStudy(infSups), infSupTable(infSups))] : []),
    ...(spectra.length > 0
      ? [
          section(
            SPECTRUM_TITLE,
            SPECTRUM_DESCRIPTION,
            spectra.map((spectrum) => spectrumFigure(spectrum, document)),
            spectrumTable(spectra),
          ),
        ]
      : []),
  ];
}

function section(
  title: string,
  description: string,
  figures: readonly Html[],
  { headings, rows }: TextTable,
): Html {
  const body = rows.map(
    ([formulation, cell, ...values]) =>
      html`<tr><th scope="row">${formulation}</th><td class="text">${cell}</td>${values.map((value) => html`<td>${value}</td>`)}</tr>`,
  );
  return html`<section class="study">
<h2>${title}</h2>
<p>${description}</p>
<div class="plots">${figures}</div>
<details open><summary>The numbers</summary><div class="scroll"><table>
<thead><tr>${headings.map((heading, k) => html`<th class="${k < 2 && "text"}">${heading}</th>`)}</tr></thead>
<tbody>${body}</tbody></table></div></details>
</section>`;
}
