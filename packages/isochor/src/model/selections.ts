import { suggest } from "@isochor/formula";
import {
  boundaryFacets,
  bounds,
  type Facet,
  type Mesh,
  MeshError,
  type MeshSet,
  meshSet,
  select,
} from "@isochor/mesh";
import { fault, formatPath, type Path, placing, quote } from "./errors.ts";
import type { Selection } from "./model.ts";

/** What a part of the model takes from its `on`. A `surface` has the body on one side only. */
type Need = "cells" | "facets" | "surface" | "nodes";

/**
 * Turns each `on` of a model into a set of its mesh. The sets then follow the mesh through
 * refinement and a change of order, so that every run of a comparison loads the same area.
 */
export class Selections {
  private readonly source: Mesh;
  private readonly sets = new Map<string, MeshSet>();

  constructor(mesh: Mesh) {
    this.source = mesh;
  }

  /** The mesh, with the sets that `add` named and no others. */
  get mesh(): Mesh {
    return { ...this.source, sets: this.sets };
  }

  /** Returns the name of the new set. */
  add(on: Selection, need: Need, path: Path): string {
    const set = typeof on === "string" ? this.named(on, path) : this.inRanges(on, need, path);
    const members = need === "surface" ? "facets" : need;
    if (set[members].length === 0) throw fault(path, this.whyEmpty(on, members));
    if (need === "surface" && !this.onSurface(set.facets)) {
      throw fault(
        path,
        `${quote(on)} has facets inside the body, where a pressure has no side to push on. Choose facets of the surface.`,
      );
    }
    return this.keep(set, path);
  }

  addCells(cells: readonly number[], path: Path): string {
    return this.keep({ nodes: [], facets: [], cells }, path);
  }

  get(name: string): MeshSet {
    return this.sets.get(name) as MeshSet;
  }

  private keep(set: MeshSet, path: Path): string {
    this.sets.set(formatPath(path), set);
    return formatPath(path);
  }

  private named(name: string, path: Path): MeshSet {
    const set = this.source.sets.get(name);
    if (set) return set;
    const names = [...this.source.sets.keys()];
    const cure =
      names.length > 0
        ? suggest(name, names)
        : "It has no sets: name some in its file (Gmsh drops physical groups from format 2.2 when it saves all elements), or give ranges such as {x: 0}.";
    throw fault(path, `the mesh has no set ${quote(name)}. ${cure}`);
  }

  private inRanges(ranges: Exclude<Selection, string>, need: Need, path: Path): MeshSet {
    if (Object.values(ranges).every((range) => range === undefined)) {
      throw fault(path, "these ranges are empty. Give x, y or z, such as {x: 0}.");
    }
    const { nodes, facets, cells, boundary } = placing(path, MeshError, () => select(this.source, ranges));
    if (need === "cells") return { nodes: [], facets: [], cells };
    // Ranges that hold no whole facet mean a point or a line of nodes.
    if (need === "nodes") return meshSet(this.source, facets.length > 0 ? { facets, cells } : { nodes });
    return { nodes: [], facets: boundary.length > 0 ? boundary : facets, cells: [] };
  }

  private onSurface(facets: readonly Facet[]): boolean {
    const key = ({ cell, side }: Facet): number => 6 * cell + side;
    const surface = new Set(boundaryFacets(this.source).map(key));
    return facets.every((facet) => surface.has(key(facet)));
  }

  private whyEmpty(on: Selection, members: "cells" | "facets" | "nodes"): string {
    if (typeof on === "string") {
      const fitting = [...this.source.sets]
        .filter(([, set]) => set[members].length > 0)
        .map(([name]) => name);
      return `the set ${quote(on)} has no ${members}. ${fitting.length > 0 ? suggest("", fitting) : "Give ranges, such as {x: [0, 1]}."}`;
    }
    const inside = members === "nodes" ? "inside" : "wholly inside";
    return `no ${members} lie ${inside} ${quote(on)}. Widen the ranges or refine the mesh; it spans ${describeSpan(this.source)}.`;
  }
}

export function describeSpan(mesh: Mesh): string {
  const { min, max } = bounds(mesh);
  const round = (x: number): number => Number(x.toPrecision(7));
  return min.map((low, axis) => `${"xyz"[axis]} from ${round(low)} to ${round(max[axis])}`).join(", ");
}
