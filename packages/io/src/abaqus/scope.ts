import { entryOf } from "../collections.ts";
import { overLimit } from "../limits.ts";
import { type Element, type ElementType, point } from "../mesh-file.ts";
import { type Block, errorAt, fieldsOf, isLabel, type Line, label, quote, real, required } from "./blocks.ts";
import { elementType, facesOf } from "./element-types.ts";
import { checkParameters } from "./keywords.ts";
import { IN_PLACE, type Placement, systemOf } from "./placement.ts";

type Numbered = "node" | "element";
export type SetKind = Numbered | "surface";

export interface NamedSet {
  /** As it was first written. */
  readonly name: string;
  readonly members: Set<Element>;
}

/** All the instances' nodes and elements, in one numbering. */
export interface Body {
  readonly coordinates: number[];
  readonly nodeLabels: number[];
  readonly elements: Element[];
  /** Each *ELEMENT has a type object of its own. */
  readonly blocks: Map<ElementType, Block>;
}

/** The numbers and names of one instance, or of what is outside them all. A node is an element of one point. */
export class Scope {
  /** By their names in lower case, as are the sets. */
  readonly instances = new Map<string, Scope>();
  readonly sets: Record<SetKind, Map<string, NamedSet>> = {
    node: new Map(),
    surface: new Map(),
    element: new Map(),
  };
  readonly name: string;
  readonly #numbered: Record<Numbered, Map<number, Element>> = { node: new Map(), element: new Map() };
  readonly #body: Body;
  #faceCounts: Map<string, number> | undefined;

  constructor(name: string, body: Body) {
    this.name = name;
    this.#body = body;
  }

  /** Nodes come first and elements next, wherever the deck has them. */
  read(blocks: readonly Block[], place: Placement): void {
    let system = IN_PLACE;
    for (const block of blocks) {
      if (block.keyword === "system") system = systemOf(block);
      if (block.keyword === "node") this.#readNodes(block, (position) => place(system(position)));
    }
    for (const block of blocks) if (block.keyword === "element") this.#readElements(block);
    for (const block of blocks) {
      if (block.keyword === "nset") this.#readSet(block, "node", required(block, "nset"));
      if (block.keyword === "elset") this.#readSet(block, "element", required(block, "elset"));
    }
    for (const block of blocks) if (block.keyword === "surface") this.#readSurface(block);
  }

  #readNodes({ parameters, data, line: opening }: Block, place: Placement): void {
    if (!/^r/i.test(parameters.get("system") ?? "r")) {
      throw errorAt(opening, "only SYSTEM=R is supported. Give the nodes' x, y and z.");
    }
    const { coordinates } = this.#body;
    const fault = overLimit(coordinates.length / 3 + data.length, "nodes");
    if (fault) throw errorAt(opening, fault);
    const set = this.#set("node", parameters.get("nset"));
    for (const line of data) {
      const [tag, ...position] = fieldsOf(line);
      const node = point(label(tag, line), coordinates.length / 3);
      this.#define("node", node, line);
      set?.add(node);
      this.#body.nodeLabels.push(node.tag);
      coordinates.push(...place([0, 1, 2].map((i) => real(position[i], line))));
    }
  }

  #readElements(block: Block): void {
    const code = required(block, "type");
    const type = elementType(code);
    if (!type) {
      throw errorAt(
        block.line,
        `the element type ${quote(code)} is not supported. Use C3D, CPE, CPS or CAX elements.`,
      );
    }
    this.#body.blocks.set(type, block);
    const set = this.#set("element", block.parameters.get("elset"));
    let labels: number[] = [];
    for (const line of block.data) {
      for (const field of fieldsOf(line)) labels.push(label(field, line));
      if (labels.length <= type.nodeCount && line !== block.data.at(-1)) continue;
      const [tag, ...tags] = labels;
      if (tags.length !== type.nodeCount) {
        throw errorAt(
          line,
          `element ${tag} has ${tags.length} nodes, but a ${code} has ${type.nodeCount}. Correct it, or save the file again if it is cut short.`,
        );
      }
      const nodes = tags.map((node) => this.#find("node", node, line).nodes[0]);
      const element = { tag, type, nodes };
      this.#define("element", element, line);
      set?.add(element);
      const fault = overLimit(this.#body.elements.push(element), "elements");
      if (fault) throw errorAt(line, fault);
      labels = [];
    }
  }

  #readSet(block: Block, kind: Numbered, name: string): void {
    checkParameters(block, "nset elset generate instance internal unsorted");
    const { parameters, data, line: opening } = block;
    const instance = parameters.get("instance");
    const source = instance ? this.instances.get(instance.toLowerCase()) : this;
    if (!source) throw errorAt(opening, `there is no instance ${quote(instance)}. Correct the name.`);
    const set = this.#set(kind, name) as Set<Element>;
    const elset = kind === "node" && parameters.get("elset");
    for (const { nodes } of elset ? source.resolve("element", elset, opening) : []) {
      for (const node of nodes) set.add(point(0, node));
    }
    for (const line of data) {
      const members = parameters.has("generate")
        ? source.#generate(kind, line)
        : fieldsOf(line)
            .filter(Boolean)
            .flatMap((field) => source.resolve(kind, field, line));
      for (const member of members) set.add(member);
    }
  }

  /** A range may run over gaps in the numbering, however wide. */
  #generate(kind: Numbered, line: Line): Element[] {
    const [from, to, by = "1"] = fieldsOf(line);
    const [first, last, step] = [from, to, by].map((field) => label(field, line));
    if (step === 0 || last < first)
      throw errorAt(line, "this range is empty. Give its first, its last and a step above 0.");
    const all = this.#numbered[kind];
    const length = Math.floor((last - first) / step) + 1;
    return length > all.size
      ? [...all.values()].filter(({ tag }) => tag >= first && tag <= last && (tag - first) % step === 0)
      : Array.from({ length }, (_, k) => all.get(first + k * step)).filter((member) => member !== undefined);
  }

  #readSurface(block: Block): void {
    const type = (block.parameters.get("type") ?? "element").toLowerCase();
    // The other types are rigid shapes, and no part of the mesh.
    if (type !== "element" && type !== "node") return;
    checkParameters(block, "name type combine internal trim property");
    const set = this.#set("surface", required(block, "name")) as Set<Element>;
    for (const line of block.data) {
      const [target = "", side = ""] = fieldsOf(line);
      const members = block.parameters.has("combine")
        ? this.#union(block, line)
        : this.resolve(type, target, line).flatMap((own) =>
            type === "node" ? own : this.faces(own, side, line),
          );
      for (const member of members) set.add(member);
    }
  }

  #union({ parameters, line: opening }: Block, line: Line): Element[] {
    if (parameters.get("combine")?.toLowerCase() !== "union") {
      throw errorAt(opening, "only COMBINE=UNION is supported. List this surface's faces.");
    }
    return fieldsOf(line).flatMap((name) => this.resolve("surface", name, line));
  }

  /** With no side named, those that no other element shares. */
  faces(element: Element, side: string, line: Line): Element[] {
    if (/^S(POS|NEG)$/i.test(side)) return [element];
    if (side === "") return facesOf(element).filter((face) => this.#isFree(face));
    const face = facesOf(element)[Number(/^S(\d)$/i.exec(side)?.[1]) - 1];
    if (face) return [face];
    throw errorAt(
      line,
      `element ${element.tag}, a ${element.type.name}, has no face ${quote(side)}. Its faces are S1, S2 and so on.`,
    );
  }

  #isFree(face: Element): boolean {
    const keyOf = ({ nodes }: Element): string => nodes.toSorted((a, b) => a - b).join();
    if (!this.#faceCounts) {
      this.#faceCounts = new Map();
      for (const element of this.#body.elements) {
        for (const key of facesOf(element).map(keyOf))
          this.#faceCounts.set(key, (this.#faceCounts.get(key) ?? 0) + 1);
      }
    }
    return this.#faceCounts.get(keyOf(face)) === 1;
  }

  /** A number or a set's name; either may follow an instance's name and a dot. */
  resolve(kind: SetKind, reference: string, line: Line): Element[] {
    if (kind !== "surface" && isLabel(reference)) return [this.#find(kind, Number(reference), line)];
    const set = this.sets[kind].get(reference.toLowerCase());
    if (set) return [...set.members];
    // Either name may have dots of its own.
    for (let dot = reference.lastIndexOf("."); dot > 0; dot = reference.lastIndexOf(".", dot - 1)) {
      const instance = this.instances.get(reference.slice(0, dot).toLowerCase());
      if (instance) return instance.resolve(kind, reference.slice(dot + 1), line);
    }
    throw errorAt(
      line,
      `there is no ${kind} set ${quote(reference)}${this.#where}. Correct the name, or define the set above this line.`,
    );
  }

  #find(kind: Numbered, tag: number, line: Line): Element {
    const found = this.#numbered[kind].get(tag);
    if (found) return found;
    throw errorAt(
      line,
      `there is no ${kind} ${tag}${this.#where}. Correct the number, or add it under *${kind.toUpperCase()}.`,
    );
  }

  #define(kind: Numbered, member: Element, line: Line): void {
    if (this.#numbered[kind].has(member.tag)) {
      throw errorAt(line, `${kind} ${member.tag} is defined twice. Give each ${kind} its own number.`);
    }
    this.#numbered[kind].set(member.tag, member);
  }

  #set(kind: SetKind, name: string | undefined): Set<Element> | undefined {
    if (!name) return undefined;
    return entryOf(this.sets[kind], name.toLowerCase(), () => ({ name, members: new Set<Element>() }))
      .members;
  }

  get #where(): string {
    return this.name && ` in the instance ${quote(this.name)}`;
  }
}
