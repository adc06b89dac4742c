import type { Mesh } from "@isochor/mesh";
import { FileError } from "./file-error.ts";
import type { Element, Group, MeshFile } from "./mesh-file.ts";
import { cellsOf, isFlat, toMesh } from "./to-mesh.ts";

/** Part of a model file, as plain data. */
export type Entry = Record<string, unknown>;

/** A whole problem, from another program's input. */
export interface Job {
  /** What a model file would hold, less the formulation. It has not been checked. */
  readonly model: { readonly mesh: Mesh } & Entry;
  readonly element: JobElement;
  /** What was passed over, or is taken otherwise than the other program takes it. */
  readonly warnings: readonly string[];
  /** The file and line of entries of the model. */
  readonly places: ReadonlyMap<object, string>;
}

export interface JobElement {
  /** As the file has it. */
  readonly name: string;
  /** The nearest first. */
  readonly formulations: readonly string[];
  /** How the first differs from it, in a sentence. */
  readonly remark?: string;
}

/** What the readers of jobs share: the sets that a model's entries are on, and where each entry comes from. */
export class JobBuilder {
  readonly dimension: 2 | 3;
  readonly cells: readonly Element[];
  readonly warnings: string[] = [];
  readonly #places = new Map<object, string>();
  readonly #groups = new Map<string, Group>();
  readonly #used: Uint8Array;
  readonly #file: MeshFile;
  readonly #name: string;

  constructor(file: MeshFile, name: string) {
    ({ dimension: this.dimension, cells: this.cells } = cellsOf(file, name));
    if (this.dimension === 2 && !isFlat(file, this.cells)) {
      throw new FileError(
        `${name}: the file has only surface cells, and they are not flat in x-y. For a membrane or a shell, name it as the mesh of a model file. ${file.cures.notFlat}`,
      );
    }
    this.#file = file;
    this.#name = name;
    this.#used = new Uint8Array(file.coordinates.length / 3);
    for (const { nodes } of this.cells) for (const node of nodes) this.#used[node] = 1;
  }

  /** Whether a node is in the mesh, which drops those of no cell. The others keep their order. */
  has(node: number): boolean {
    return this.#used[node] === 1;
  }

  positionOf(node: number): number[] {
    return Array.from({ length: this.dimension }, (_, i) => this.#file.coordinates[3 * node + i]);
  }

  /** Makes a set, and returns its name: the one given, with a number if that is taken. */
  set(title: string, elements: readonly Element[]): string {
    const name = this.#groups.has(title) ? `${title} (${this.#groups.size})` : title;
    this.#groups.set(name, { name, dimension: elements[0]?.type.dimension ?? 0, elements });
    return name;
  }

  placed<Value extends object>(entry: Value, place: string): Value {
    this.#places.set(entry, place);
    return entry;
  }

  finish(model: Entry, element: JobElement): Job {
    const mesh = toMesh({ ...this.#file, groups: [...this.#groups.values()] }, this.#name);
    return { model: { mesh, ...model }, element, warnings: this.warnings, places: this.#places };
  }
}

/** One value if all the nodes have it, and otherwise each node's in the mesh's order. */
export function byNode<Value>(values: ReadonlyMap<number, Value>): Value | Value[] {
  const ordered = [...values].sort(([a], [b]) => a - b).map(([, value]) => value);
  return ordered.every((value) => String(value) === String(ordered[0])) ? ordered[0] : ordered;
}
