import type { Table } from "./format.ts";
import { type Html, html } from "./html.ts";

export function table({ headings, words, rows }: Table): Html {
  const kind = (k: number): string => (k < words ? "text" : "");
  const cellOf = (text: string, k: number): Html =>
    k === 0 && words > 0 ? html`<th scope="row">${text}</th>` : html`<td class="${kind(k)}">${text}</td>`;
  return html`<div class="scroll"><table>
<thead><tr>${headings.map((heading, k) => html`<th class="${kind(k)}">${heading}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map(cellOf)}</tr>`)}</tbody></table></div>`;
}
