// A flat membrane that is hinged along one edge and guided along another cannot swing, though to the first order it
// could. So its restraints are judged where they would be once it has bulged.
import { areaVector } from "@isochor/mesh";
import { dot } from "@isochor/tensor";
import type { Body } from "../body.ts";
import { scatter } from "../scatter.ts";
import { isSlack } from "../solver/slack.ts";
import type { Restraint } from "./restraints.ts";

const FLAT = 1e-6;

/** `positions` are those of the restraints on the piece that has `cell`, from one of its nodes. */
export function bulged(
  body: Body,
  cell: number,
  held: readonly Restraint[],
  positions: number[][],
): number[][] {
  if (!isSlack(body)) return positions;
  const area = areaVector(body.problem.mesh, cell, [0, 0]);
  const normal = area.map((x) => x / Math.hypot(...area));
  const size = positions.reduce((most, position) => Math.max(most, Math.hypot(...position)), 0);
  if (positions.some((position) => Math.abs(dot(position, normal)) > FLAT * size)) return positions;
  const pinned = new Set(
    held.filter(({ along }) => Math.abs(dot(along, normal)) > FLAT).map(({ node }) => node),
  );
  return held.map(({ node }, k) =>
    positions[k].map((x, i) => (pinned.has(node) ? x : x + size * scatter(node) * normal[i])),
  );
}
