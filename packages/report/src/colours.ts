import * as Plot from "@observablehq/plot";
import { formatTick } from "./format.ts";

/** From the colour-blind-safe set of Okabe and Ito. */
const FAMILY_COLOURS: Record<string, string> = {
  penalty: "#d55e00",
  "mixed-up": "#0072b2",
  "hu-washizu": "#009e73",
  "plane-stress": "#e69f00",
  "hybrid-stress": "#cc79a7",
};

export function familyColour(family: string): string {
  return Object.hasOwn(FAMILY_COLOURS, family) ? FAMILY_COLOURS[family] : "#777777";
}

interface Range {
  readonly label: string;
  readonly low: number;
  readonly high: number;
  /** Set if its middle is neutral, as a pressure of zero is. */
  readonly diverging?: boolean;
}

export interface ColourScale extends Range {
  /** A value beyond the range takes the colour of its end. */
  colourOf(value: number): string;
}

const SHADES = 128;

/** Both schemes can be read with any common deficiency of colour vision. */
export function colourScale(range: Range): ColourScale {
  const { low, high, diverging } = range;
  const { apply } = Plot.scale({
    color: { type: "linear", scheme: diverging ? "BuRd" : "viridis", domain: [0, SHADES] },
  });
  const shades = Array.from({ length: SHADES + 1 }, (_, k) => apply(k) as string);
  return {
    ...range,
    colourOf: (value) =>
      shades[Math.min(Math.max(Math.round((SHADES * (value - low)) / (high - low)) || 0, 0), SHADES)],
  };
}

/** Plot's own ramp needs a canvas, which there is not outside a browser. */
export function colourBar({ label, low, high, colourOf }: ColourScale, document: Document): Element {
  const width = (high - low) / 64;
  const bands = Array.from({ length: 64 }, (_, k) => low + k * width);
  return Plot.plot({
    document,
    width: 320,
    height: 52,
    marginTop: 2,
    marginLeft: 24,
    marginRight: 24,
    marginBottom: 36,
    style: { fontSize: "12px" },
    color: { type: "identity" },
    x: { label, labelAnchor: "center", labelArrow: false, ticks: 4, tickFormat: formatTick },
    marks: [
      Plot.rect(bands, {
        x1: (x) => x,
        x2: (x) => x + width,
        fill: (x) => colourOf(x + width / 2),
        inset: -0.3,
      }),
    ],
  });
}
