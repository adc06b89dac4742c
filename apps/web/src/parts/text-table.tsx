import type { Table } from "@isochor/report/internal/format";
import type { JSX } from "preact";

export function TextTable({ headings, rows, words }: Table): JSX.Element {
  const kind = (column: number): string => (column < words ? "text" : "");
  return (
    <div class="scroll">
      <table>
        <thead>
          <tr>
            {headings.map((heading, k) => (
              <th key={k} class={kind(k)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, r) => (
            <tr key={r}>
              {row.map((cell, k) => (
                <td key={k} class={kind(k)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
