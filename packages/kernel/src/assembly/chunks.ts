import { nodeCount } from "@isochor/mesh";
import type { Body } from "../body.ts";

/** About this many tangent entries make a chunk: some tens of microseconds of work. */
const CHUNK_ENTRIES = 20_000;

/** A run of one region's cells. */
export interface Chunk {
  readonly region: number;
  readonly first: number;
  readonly end: number;
}

/**
 * Cuts a body into chunks, and groups them so that no two in a group share a node. A group's chunks can then
 * be added up at once, and every sum has the same order however many threads there are.
 */
export function groupChunks({ problem: { mesh }, regions }: Body): Chunk[][] {
  let waiting = regions.flatMap(({ cells, layout }, region) => {
    const length = 2 ** Math.max(0, Math.round(Math.log2(CHUNK_ENTRIES / layout.size ** 2)));
    return Array.from({ length: Math.ceil(cells.length / length) }, (_, k) => ({
      region,
      first: k * length,
      end: Math.min((k + 1) * length, cells.length),
    }));
  });
  const groups: Chunk[][] = [];
  const lastGroup = new Int32Array(nodeCount(mesh)).fill(-1);
  const claim = ({ region, first, end }: Chunk): boolean => {
    const cells = regions[region].cells.subarray(first, end);
    for (const cell of cells) {
      for (const node of mesh.cells[cell].nodes) if (lastGroup[node] === groups.length) return false;
    }
    for (const cell of cells) for (const node of mesh.cells[cell].nodes) lastGroup[node] = groups.length;
    return true;
  };
  while (waiting.length > 0) {
    const group: Chunk[] = [];
    const rest: Chunk[] = [];
    for (const chunk of waiting) (claim(chunk) ? group : rest).push(chunk);
    groups.push(group);
    waiting = rest;
  }
  return groups;
}
