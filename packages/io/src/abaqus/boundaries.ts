import { byNode, type Entry, type JobBuilder } from "../job.ts";
import { type Element, point } from "../mesh-file.ts";
import type { Amplitudes } from "./amplitudes.ts";
import {
  type Block,
  choiceOf,
  errorAt,
  fieldsOf,
  isLabel,
  type Line,
  label,
  placeOf,
  quote,
  real,
} from "./blocks.ts";
import type { Scope } from "./scope.ts";

/** The displacements that each word holds. A solid's nodes have no rotations. */
const WORDS: Record<string, number[]> = {
  xsymm: [1],
  ysymm: [2],
  zsymm: [3],
  xasymm: [2, 3],
  yasymm: [1, 3],
  zasymm: [1, 2],
  encastre: [1, 2, 3],
  pinned: [1, 2, 3],
};

/** What one step prescribes in one direction: on a set, or on all the nodes that it lists one by one. */
interface Held {
  readonly title: string;
  readonly direction: number;
  readonly amplitude?: string;
  readonly stays: boolean;
  readonly line: Line;
  readonly values: Map<number, number>;
}

/** *BOUNDARY. */
export class Boundaries {
  /** The sets that it names, and whether it ever moves them. */
  readonly named = new Map<string, { name: string; nodes: Element[]; moves: boolean }>();
  readonly #scope: Scope;
  readonly #builder: JobBuilder;
  readonly #amplitudes: Amplitudes;
  #everywhere?: string;

  constructor(scope: Scope, builder: JobBuilder, amplitudes: Amplitudes) {
    this.#scope = scope;
    this.#builder = builder;
    this.#amplitudes = amplitudes;
  }

  /** The constraints of one step, or of the lines before the first. */
  read(blocks: readonly Block[]): Entry[] {
    const own = blocks.filter(({ keyword }) => keyword === "boundary");
    const groups = new Map<string, Held>();
    const holders = new Map<number, Held[]>();
    for (const block of own) {
      choiceOf(block, "type", ["displacement"]);
      const [amplitude, stays] = [this.#amplitudes.of(block), block.parameters.has("fixed")];
      for (const line of block.data) {
        const { title, nodes, directions, value } = this.#readLine(line);
        for (const direction of directions) {
          const key = JSON.stringify([title.toLowerCase(), direction, amplitude, stays]);
          const held = groups.get(key) ?? { title, direction, amplitude, stays, line, values: new Map() };
          groups.set(key, held);
          for (const node of nodes) prescribe(holders, held, node, value);
        }
      }
    }
    const isFresh = own.some((block) => choiceOf(block, "op", ["mod", "new"]) === "new");
    const entries = [...groups.values()]
      .filter(({ values }) => values.size > 0)
      .map((held) => this.#entry(held));
    return isFresh ? [this.#release(), ...entries] : entries;
  }

  #readLine(line: Line): { title: string; nodes: number[]; directions: number[]; value: number } {
    const [target = "", first = "", last, size] = fieldsOf(line);
    const members = this.#scope
      .resolve("node", target, line)
      .filter(({ nodes }) => this.#builder.has(nodes[0]));
    const value = real(size, line);
    const freedoms = freedomsOf(first, last || first, line);
    const { dimension } = this.#builder;
    if (value !== 0 && freedoms.some((freedom) => freedom > dimension))
      throw errorAt(
        line,
        `these elements have the freedoms 1 to ${dimension} only. Prescribe displacements.`,
      );
    if (value !== 0 && members.length === 0)
      throw errorAt(
        line,
        `${quote(target)} is in no element, so moving it moves nothing. Move nodes of the body.`,
      );
    const isSet = members.length > 1 || !isLabel(target.replace(/^.*\./, ""));
    if (isSet && members.length > 0) {
      const set = this.named.get(target.toLowerCase()) ?? { name: target, nodes: members, moves: false };
      this.named.set(target.toLowerCase(), { ...set, moves: set.moves || value !== 0 });
    }
    return {
      title: members.length > 1 ? target : "listed nodes",
      nodes: members.map(({ nodes }) => nodes[0]),
      directions: freedoms.filter((freedom) => freedom <= dimension).map((freedom) => freedom - 1),
      value,
    };
  }

  #entry({ title, direction, amplitude, stays, line, values }: Held): Entry {
    const on = this.#builder.set(
      title,
      [...values.keys()].map((node) => point(0, node)),
    );
    return this.#builder.placed(
      { on, ["xyz"[direction]]: stays ? "stay" : byNode(values), amplitude },
      placeOf(line),
    );
  }

  #release(): Entry {
    const { dimension, cells } = this.#builder;
    this.#everywhere ??= this.#builder.set("the body", cells);
    return { on: this.#everywhere, x: "free", y: "free", ...(dimension === 3 && { z: "free" }) };
  }
}

/** Of two lines on one node, the later counts. The earlier set keeps the node if it can, and so stays a whole surface. */
function prescribe(holders: Map<number, Held[]>, held: Held, node: number, value: number): void {
  const unknown = 3 * node + held.direction;
  const kept = [held];
  for (const other of holders.get(unknown) ?? []) {
    const isAlike = other.stays === held.stays && (other.amplitude === held.amplitude || value === 0);
    if (!isAlike) other.values.delete(node);
    else if (other !== held) kept.push(other);
  }
  for (const { values } of kept) values.set(node, value);
  holders.set(unknown, kept);
}

function freedomsOf(first: string, last: string, line: Line): number[] {
  if (Object.hasOwn(WORDS, first.toLowerCase())) return WORDS[first.toLowerCase()];
  const [from, to] = [first, last].map((field) => label(field, line));
  if (from >= 1 && from <= to && to <= 6) return Array.from({ length: to - from + 1 }, (_, k) => from + k);
  throw errorAt(
    line,
    `the freedoms ${from} to ${to} are no displacements. Give the first and the last, from 1 to 3.`,
  );
}
