import { type Html, html } from "./html.ts";
import type { Table } from "./material-tables.ts";

export function table({ headings, words, rows }: Table): Html {
  const kind = (k: number): string => (k < words ? "text" : "");
  return html`<div class="scroll"><table>
<thead><tr>${headings.map((heading, k) => html`<th class="${kind(k)}">${heading}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map((cell, k) => html`<td class="${kind(k)}">${cell}</td>`)}</tr>`)}</tbody></table></div>`;
}
