import type { Diagnosis, Study } from "@isochor/diagnostics";
import type { Table } from "./format.ts";
import { Html, html } from "./html.ts";
import { table } from "./html-table.ts";
import { spectrumFigure } from "./spectra.ts";
import { studyPlots } from "./study-plots.ts";
import {
  infSupStudy,
  infSupTable,
  SPECTRUM_DESCRIPTION,
  SPECTRUM_TITLE,
  spectrumTable,
  studyTable,
} from "./study-tables.ts";

export function diagnosisSections({ studies, infSups, spectra }: Diagnosis, document: Document): Html[] {
  const plotted = (study: Study, numbers: Table): Html =>
    section(
      study.title,
      study.description,
      studyPlots(study, document).map((plot) => html`<figure>${new Html(plot.outerHTML)}</figure>`),
      numbers,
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

function section(title: string, description: string, figures: readonly Html[], numbers: Table): Html {
  return html`<section class="study">
<h2>${title}</h2>
<p>${description}</p>
<div class="plots">${figures}</div>
<details open><summary>The numbers</summary>${table(numbers)}</details>
</section>`;
}
