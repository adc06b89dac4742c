import { suggest } from "@isochor/formula";
import {
  boundaryFacets,
  bounds,
  cellDimension,
  FACE,
  type Facet,
  facetNodes,
  isSurface,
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
  private surface?: Set<number>;

  constructor(mesh: Mesh) {
    this.source = mesh;
  }

  /** The mesh, with the sets that `add` named and no others. */
  get mesh(): Mesh {
    return { ...this.source, sets: this.sets };
  }

  /** Returns the name of the new set. */
  add(on: Selection, need: Need, path: Path): string {
    const set = typeof on === "string" ? this.named(on, need, path) : this.inRanges(on, need, path);
    const kind = need === "surface" ? "facets" : need;
    if (set[kind].length === 0) throw fault(path, this.whyEmpty(on, kind));
    if (need === "surface" && !this.onSurface(set.facets)) {
      throw fault(
        path,
        `${quote(on)} has facets inside the body, where a pressure has no side to push on. Choose facets of the surface.`,
      );
    }
    return this.keep(set, path);
  }

  /** On a surface in space: the cells that `on` takes, or all. If it takes none, `otherwise` is what it must take. */
  addFaces(on: Selection | undefined, otherwise: Need, path: Path): string {
    if (on === undefined) return this.keep({ cells: [...this.source.cells.keys()] }, path);
    const where = [...path, "on"];
    const set = typeof on === "string" ? this.named(on, "cells", where) : this.inRanges(on, "cells", where);
    const isBare = set.cells.length === 0 && set.facets.length === 0;
    const nodes = new Set(isBare ? set.nodes : []);
    const covered = this.source.cells.flatMap((cell, k) =>
      cell.nodes.every((node) => nodes.has(node)) ? k : [],
    );
    const cells = isBare ? covered : set.cells;
    return cells.length > 0 ? this.keep({ cells }, where) : this.add(on, otherwise, where);
  }

  /** Returns the name of the new set. */
  keep(parts: Partial<MeshSet>, path: Path): string {
    this.sets.set(formatPath(path), parts.nodes ? (parts as MeshSet) : meshSet(this.source, parts));
    return formatPath(path);
  }

  get(name: string): MeshSet {
    return this.sets.get(name) as MeshSet;
  }

  private named(name: string, need: Need, path: Path): MeshSet {
    const set = this.source.sets.get(name);
    const isBare = set?.facets.length === 0 && set.cells.length === 0;
    if (isBare && (need === "facets" || need === "surface"))
      return { nodes: [], facets: surfaceWithin(this.source, set.nodes), cells: [] };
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
    this.surface ??= new Set(surfaceOf(this.source).map(key));
    return facets.every((facet) => this.surface?.has(key(facet)));
  }

  private whyEmpty(on: Selection, kind: "cells" | "facets" | "nodes"): string {
    if (typeof on === "string") {
      const fitting = [...this.source.sets].filter(([, set]) => set[kind].length > 0).map(([name]) => name);
      return `the set ${quote(on)} has no ${kind}. ${fitting.length > 0 ? suggest("", fitting) : "Give ranges, such as {x: [0, 1]}."}`;
    }
    const inside = kind === "nodes" ? "inside" : "wholly inside";
    return `no ${kind} lie ${inside} ${quote(on)}. Widen the ranges or refine the mesh; it spans ${describeSpan(this.source)}.`;
  }
}

/** One of the sets that a checked model names. */
export function members(mesh: Mesh, set: string): MeshSet {
  return mesh.sets.get(set) as MeshSet;
}

const surfaces = new WeakMap<Mesh["cells"], Facet[]>();

export function surfaceOf(mesh: Mesh): Facet[] {
  if (!surfaces.has(mesh.cells)) surfaces.set(mesh.cells, boundaryFacets(mesh));
  return surfaces.get(mesh.cells) as Facet[];
}

/** The facets of the surface that have no other nodes than these. */
export function surfaceWithin(mesh: Mesh, nodes: readonly number[]): Facet[] {
  if (nodes.length < cellDimension(mesh)) return [];
  const inside = new Set(nodes);
  return surfaceOf(mesh).filter((facet) => facetNodes(mesh, facet).every((node) => inside.has(node)));
}

/** What a load or an obstacle meets of a set: on a surface in space its cells, if it has any. */
export function facetsOf(mesh: Mesh, set: string): readonly Facet[] {
  const { cells, facets } = members(mesh, set);
  return isSurface(mesh) && cells.length > 0 ? cells.map((cell) => ({ cell, side: FACE })) : facets;
}

export function describeSpan(mesh: Mesh): string {
  const { min, max } = bounds(mesh);
  const round = (x: number): number => Number(x.toPrecision(7));
  return min.map((low, axis) => `${"xyz"[axis]} from ${round(low)} to ${round(max[axis])}`).join(", ");
}
