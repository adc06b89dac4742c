import type { Element, MeshFile } from "../mesh-file.ts";
import { type Block, checkClosed, errorAt, freshKey, quote, required } from "./blocks.ts";
import { groupsOf } from "./groups.ts";
import { IN_PLACE, type Placement, placementOf } from "./placement.ts";
import { type Include, readBlocks } from "./read-blocks.ts";
import { type Body, Scope } from "./scope.ts";

const cures: MeshFile["cures"] = {
  noCells: "Give it *NODE and *ELEMENT lines, and an *INSTANCE of each *PART.",
  notFlat: "For a solid, mesh it with C3D elements. For a 2D model, put it in the x-y plane.",
  cellType: () => "Mesh with triangles, quadrilaterals, tetrahedra, wedges or bricks.",
};

/** To pass over one of these would give another mesh than the deck's. */
const GENERATORS = new Set(["ngen", "nfill", "ncopy", "nmap", "elgen", "elcopy", "symmetricmodelgeneration"]);

/** A *PART or an *INSTANCE, and what lies between it and its end. */
interface Section {
  readonly opening: Block;
  readonly blocks: Block[];
}

/** An Abaqus or CalculiX deck, with its mesh put together. */
export interface Deck {
  readonly file: MeshFile;
  readonly nodeLabels: readonly number[];
  /** What is in no part and no instance, and its names. */
  readonly outside: readonly Block[];
  readonly top: Scope;
  /** What is in the parts and the instances. */
  readonly inside: readonly Block[];
  /** Each instance, and last the top, with the blocks that it was read from. */
  readonly scopes: readonly { readonly scope: Scope; readonly blocks: readonly Block[] }[];
  readonly lastLine: number;
  /** The *ELEMENT that has an element. */
  blockOf(element: Element): Block;
}

export function parseDeck(bytes: Uint8Array, name: string, include?: Include): Deck {
  const { blocks: all, lastLine } = readBlocks(bytes, name, include);
  const { outside, part: parts, instance: instances } = sectionsOf(all);
  const body: Body = { coordinates: [], nodeLabels: [], elements: [], blocks: new Map() };
  const scopes: Deck["scopes"][number][] = [];
  const read = (scope: Scope, blocks: readonly Block[], place: Placement): void => {
    scope.read(blocks, place);
    scopes.push({ scope, blocks });
  };
  const top = new Scope("", body);
  for (const [key, { opening, blocks }] of instances) {
    const partName = required(opening, "part");
    const part = parts.get(partName.toLowerCase());
    if (!part) throw errorAt(opening.line, `there is no part ${quote(partName)}. Correct the name.`);
    const scope = new Scope(required(opening, "name"), body);
    read(scope, [...part.blocks, ...blocks], placementOf(opening));
    top.instances.set(key, scope);
  }
  // Some programs write one part and no assembly.
  const lone = instances.size === 0 && parts.size === 1 ? [...parts.values()][0].blocks : [];
  read(top, [...lone, ...outside], IN_PLACE);
  const { coordinates, nodeLabels, elements } = body;
  const file = { format: "Abaqus", coordinates, elements, groups: groupsOf(top), cures };
  return {
    file,
    nodeLabels,
    outside,
    top,
    inside: [...parts.values(), ...instances.values()].flatMap(({ blocks }) => blocks),
    scopes,
    lastLine,
    blockOf: ({ type }) => body.blocks.get(type) as Block,
  };
}

function sectionsOf(
  blocks: readonly Block[],
): { outside: Block[] } & Record<"part" | "instance", Map<string, Section>> {
  const found = {
    outside: [] as Block[],
    part: new Map<string, Section>(),
    instance: new Map<string, Section>(),
  };
  let open: Section | undefined;

  for (const block of blocks) {
    const { keyword, line } = block;
    if (GENERATORS.has(keyword)) {
      throw errorAt(
        line,
        `*${keyword.toUpperCase()} is not supported. List every node and element, in global coordinates.`,
      );
    }
    if (keyword === "part" || keyword === "instance") {
      checkClosed(open);
      open = { opening: block, blocks: [] };
      found[keyword].set(freshKey(block, found[keyword]), open);
    } else if (keyword === `end${open?.opening.keyword}`) open = undefined;
    else (open?.blocks ?? found.outside).push(block);
  }
  checkClosed(open);
  return found;
}
