import * as Plot from "@observablehq/plot";

export interface KeyEntry {
  readonly text: string;
  /** Such as "■". */
  readonly sign: string;
  readonly colour: string;
}

/** No less than a letter's mean width, as there may be no browser to measure it. */
export const LETTER = 7;
const LINE = 17;
/** Of the horizontal axis and its label. */
const AXIS = 38;

/** A key in rows under a plot. It takes `height`, of which the plot is to leave `labelOffset` to its axis. */
export function keyOf(
  entries: readonly KeyEntry[],
  width: number,
): { marks: Plot.Markish[]; height: number; labelOffset: number } {
  let [dx, row] = [0, 0];
  const marks = entries.flatMap(({ text, sign, colour }) => {
    const room = 26 + LETTER * (text.length + (text.match(/[mw]/g)?.length ?? 0) / 2);
    if (dx > 0 && dx + room > width) [dx, row] = [0, row + 1];
    const place = { frameAnchor: "bottom-left", lineAnchor: "middle", dy: AXIS + 12 + LINE * row } as const;
    const own = [
      Plot.text([sign], { ...place, dx, fill: colour }),
      Plot.text([text], { ...place, dx: dx + 16 }),
    ];
    dx += room;
    return own;
  });
  return { marks, height: AXIS + 5 + LINE * (row + 1), labelOffset: AXIS - 3 };
}
