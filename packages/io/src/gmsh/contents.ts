import { overLimit } from "../limits.ts";
import type { ElementType, Element as FileElement } from "../mesh-file.ts";
import { elementTypes } from "./element-types.ts";
import { type Numbers, type Scanner, saveAgain } from "./scanner.ts";

export interface Element extends FileElement {
  /** The physical groups that it is in, by their positive numbers. */
  readonly groups: readonly number[];
}

/** What a file holds, and the steps of reading it that both versions of the format share. */
export class Contents {
  readonly scanner: Scanner;
  readonly numbers: Numbers;
  /** x, y and z of each node. */
  readonly coordinates: number[] = [];
  readonly elements: Element[] = [];
  /** The names of physical groups, by dimension and then by number. */
  readonly names = [0, 1, 2, 3].map(() => new Map<number, string>());
  readonly #nodeIndex = new Map<number, number>();

  constructor(scanner: Scanner, numbers: Numbers) {
    this.scanner = scanner;
    this.numbers = numbers;
  }

  get isBinary(): boolean {
    return this.numbers !== this.scanner;
  }

  /** A section's own count of its nodes or elements. Nothing is allocated on its word. */
  readCount(from: Numbers, what: "nodes" | "elements"): number {
    const count = from.size(`the number of ${what}`);
    const fault = overLimit(count, what);
    if (fault) throw this.scanner.error(fault);
    return count;
  }

  readDimension(from: Numbers): number {
    const dimension = from.int("a dimension");
    if (dimension < 0 || dimension > 3) {
      throw this.scanner.error(`expected a dimension from 0 to 3 but found ${dimension}. ${saveAgain}`);
    }
    return dimension;
  }

  readType(): ElementType {
    const code = this.numbers.int("an element type");
    const type = elementTypes.get(code);
    if (type) return type;
    throw this.scanner.error(`element type ${code} is not supported. Mesh with Mesh.ElementOrder = 1 or 2.`);
  }

  /** Gives the next index to the node whose tag was just read. */
  addNode(tag: number): void {
    if (this.#nodeIndex.has(tag)) {
      throw this.scanner.error(`node ${tag} is defined twice. Give each node its own number.`);
    }
    this.#nodeIndex.set(tag, this.#nodeIndex.size);
  }

  readPosition(): void {
    for (let d = 0; d < 3; d++) {
      const x = this.numbers.real("a node's coordinate");
      if (!Number.isFinite(x)) throw this.scanner.error(`a node has ${"xyz"[d]} = ${x}. Make it finite.`);
      this.coordinates.push(x);
    }
  }

  /** The indices of an element's nodes, whose tags are of the given kind. */
  readNodesOf(element: number, type: ElementType, kind: "int" | "size"): number[] {
    const nodes = new Array<number>(type.nodeCount);
    for (let i = 0; i < nodes.length; i++) {
      const tag = this.numbers[kind]("an element's node");
      const node = this.#nodeIndex.get(tag);
      if (node === undefined) {
        throw this.scanner.error(`element ${element} uses node ${tag}, which is not in $Nodes. ${saveAgain}`);
      }
      nodes[i] = node;
    }
    return nodes;
  }

  skipValues(kind: "int" | "real", count: number, what: string): void {
    for (let i = 0; i < count; i++) this.numbers[kind](what);
  }
}

/** For each section that a version of the format has, how to read what lies between its two markers. */
export type Sections = Record<string, () => void>;
