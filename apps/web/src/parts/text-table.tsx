import type { JSX } from "preact";

interface Props {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** How many of the first columns hold words. */
  readonly words: number;
}

export function TextTable({ headings, rows, words }: Props): JSX.Element {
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
