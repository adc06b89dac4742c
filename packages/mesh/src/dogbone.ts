import { checkGrid, checkLength, grid } from "./grid.ts";
import type { CellType, Mesh } from "./mesh.ts";
import { referenceCell } from "./reference-cell.ts";

export interface DogboneOptions {
  /** Across the width, along the axis and, for 3D cells, through the half thickness. */
  readonly divisions: readonly number[];
  readonly cell: CellType;
  /** For 3D cells, the whole specimen's thickness. Default: 2.5. */
  readonly thickness?: number;
}

// Die C's nominal outline in mm, from its centre: a straight neck, two tangent arcs and a straight tab.
const neck = { halfWidth: 3, end: 16.5, radius: 14 };
const tab = { halfWidth: 12.5, end: 57.5, radius: 25 };
const turn = Math.acos(1 - (tab.halfWidth - neck.halfWidth) / (neck.radius + tab.radius));
const inflection = neck.end + neck.radius * Math.sin(turn);
const tabStart = inflection + tab.radius * Math.sin(turn);

/** Rows are closest on the first arc, where stress concentrates, and widest in the tab. */
const stretches = [
  { from: 0, to: neck.end, share: 0.3 },
  { from: neck.end, to: inflection, share: 0.26 },
  { from: inflection, to: tabStart, share: 0.26 },
  { from: tabStart, to: tab.end, share: 0.18 },
];

function halfWidth(y: number): number {
  const sag = (radius: number, run: number): number =>
    radius - Math.sqrt(radius ** 2 - Math.max(run, 0) ** 2);
  return y < inflection
    ? neck.halfWidth + sag(neck.radius, y - neck.end)
    : tab.halfWidth - sag(tab.radius, tabStart - y);
}

/** The half width on the parabola that meets the outline at `from`, at `to` and midway. */
function roundedHalfWidth(from: number, to: number, share: number): number {
  const weights = referenceCell("line3").values([2 * share - 1]);
  return [from, to, (from + to) / 2].reduce((sum, y, node) => sum + weights[node] * halfWidth(y), 0);
}

/** The y of each of the `along + 1` rows of vertices. */
function rows(along: number): number[] {
  const spread = (from: number, to: number, count: number): number[] =>
    Array.from({ length: count }, (_, row) => from + (to - from) * (row / count));
  if (along < stretches.length) return [...[0, neck.end, tabStart].slice(0, along), tab.end];
  const counts = stretches.map(() => 1);
  for (let left = along - stretches.length; left > 0; left--) {
    const need = stretches.map(({ share }, i) => share / (counts[i] + 0.5));
    counts[need.indexOf(Math.max(...need))]++;
  }
  return [...stretches.flatMap(({ from, to }, i) => spread(from, to, counts[i])), tab.end];
}

/**
 * A quarter (2D) or an octant (3D) of the ASTM D412 die C specimen, 115 mm long, with y along its axis.
 * With four divisions along or more, nodes lie on the true outline and a row lies at each of its breaks.
 * With fewer, edges are at most parabolas: a higher order would tangle in following it over a break.
 * Facet sets: `axis` (x = 0), `edge`, `waist` (y = 0), `grip` and in 3D `midplane` (z = 0).
 */
export function dogbone({ divisions, cell, thickness = 2.5 }: DogboneOptions): Mesh {
  checkGrid("dogbone", cell, divisions);
  checkLength("dogbone", "thickness", thickness);
  const [across, along, through = 1] = divisions;
  const heights = rows(along);
  return grid({
    cell,
    divisions,
    place(i, j, k) {
      const [from, to, share] = [heights[Math.floor(j)], heights[Math.ceil(j)], j % 1];
      const y = from * (1 - share) + to * share;
      const width = along < stretches.length ? roundedHalfWidth(from, to, share) : halfWidth(y);
      return [width * (i / across), y, (thickness / 2) * (k / through)];
    },
    sides: ["axis", "edge", "waist", "grip", "midplane"],
  });
}
