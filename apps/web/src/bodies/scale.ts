import { type ColourScale, colourScale } from "@isochor/report/charts";
import type { Frame } from "./frame.ts";

/** `neutral` is the middle of a scale that has two sides. */
export const FIELDS: Record<string, { name: string; label?: string; neutral?: number }> = {
  pressure: { name: "pressure", label: "pressure (positive in compression)", neutral: 0 },
  displacement: { name: "displacement" },
  volumeRatio: { name: "volume ratio J", neutral: 1 },
  vonMises: { name: "von Mises stress" },
  thickness: { name: "thickness" },
  plasticStrain: { name: "plastic strain" },
  damage: { name: "damage" },
  dissipation: { name: "dissipation" },
};

/** Less than this share of a value is lost in single precision. */
const ROUND_OFF = 1e-5;

/** One scale for all these frames, so that it stays still through the steps. */
export function scaleOf(field: string, smooth: boolean, frames: readonly Frame[]): ColourScale {
  const { name, label = name, neutral } = FIELDS[field];
  const ranges = frames.map(({ fields: { [field]: own } }) => ((!smooth && own.cells) || own.nodes).range);
  const low = ranges.reduce((least, [own]) => Math.min(least, own), Infinity);
  const high = ranges.reduce((most, [, own]) => Math.max(most, own), -Infinity);
  if (neutral === undefined)
    return colourScale({
      label,
      low,
      high: Math.max(high, low + (ROUND_OFF * Math.abs(low) || Number(high <= low))),
    });
  const reach = Math.max(high - neutral, neutral - low, ROUND_OFF * neutral) || 1;
  return colourScale({ label, low: neutral - reach, high: neutral + reach, diverging: true });
}
