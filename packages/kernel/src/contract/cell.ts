import { discretise } from "../body.ts";
import type { Region } from "../cells/region.ts";
import { scatter } from "../scatter.ts";
import { largestMagnitude } from "../vectors.ts";
import { distortedBox, mismatch, problemOn, type Specimen } from "./specimen.ts";

interface LoneCell {
  readonly region: Region;
  readonly atRest: Float64Array;
  /** Of the cell's unknowns, in its own order. Scaled by these, all entries of the tangent are energies. */
  readonly scale: number[];
}

function loneCell(specimen: Specimen): LoneCell {
  const { regions, unknowns } = discretise(problemOn(distortedBox(specimen, 1), specimen));
  const [region] = regions;
  const scale = Array.from(region.values, (_, k) => unknowns.scale[region.unknowns[k]]);
  return { region, atRest: unknowns.atRest, scale };
}

function scaledTangent({ region, scale }: LoneCell, state: Float64Array): number[][] {
  region.deform(0, state);
  region.evaluate(true);
  region.mirrorTangent();
  return scale.map((row, i) => scale.map((column, j) => row * column * region.tangent[i * scale.length + j]));
}

/** The error of a cell's tangent, in all its fields and far from equilibrium, against central differences. */
export function tangentError(specimen: Specimen): number {
  const cell = loneCell(specimen);
  const { region, scale } = cell;
  const state = cell.atRest.slice();
  // A mode inside a cell has a far steeper gradient than a node's.
  const shares = scale.map(() => 0.03);
  for (const { start, count, unit } of region.layout.fields)
    shares.fill(unit === "length" ? 0.01 : 0.08, start, start + count);
  for (const [k, size] of scale.entries()) state[region.unknowns[k]] += size * scatter(k) * shares[k];
  const step = 1e-6;
  const residualAt = (k: number, change: number): number[] => {
    const moved = state.slice();
    moved[region.unknowns[k]] += change * scale[k];
    region.deform(0, moved);
    region.evaluate(false);
    return scale.map((row, i) => row * region.residual[i]);
  };
  const columns = scale.map((_, k) => {
    const [ahead, behind] = [residualAt(k, step), residualAt(k, -step)];
    return ahead.map((value, i) => (value - behind[i]) / (2 * step));
  });
  return mismatch(
    scaledTangent(cell, state).flat(),
    scale.flatMap((_, i) => columns.map((column) => column[i])),
  );
}

/** The nullity of an unsupported cell's tangent at rest, by elimination with complete pivoting. */
export function zeroEnergyModes(specimen: Specimen): number {
  const cell = loneCell(specimen);
  let rows = scaledTangent(cell, cell.atRest);

  const roundOff = 1e-11 * largestMagnitude(rows.flat());
  while (rows.length > 0) {
    const pivot = rows.reduce((best, row) => (largestMagnitude(row) > largestMagnitude(best) ? row : best));
    const size = largestMagnitude(pivot);
    if (!(size > roundOff)) break;
    const column = pivot.findIndex((x) => Math.abs(x) === size);
    rows = rows
      .filter((row) => row !== pivot)
      .map((row) => row.map((x, j) => x - (row[column] / pivot[column]) * pivot[j]));
  }
  return rows.length;
}
