import type { ElementType } from "../mesh-file.ts";
import type { Contents, Sections } from "./contents.ts";
import { saveAgain } from "./scanner.ts";

/** The same for any order of the same nodes. */
function fingerprint(nodes: readonly number[]): number {
  let sum = 0;
  for (const node of nodes) {
    const mixed = Math.imul(node, 0x9e3779b1);
    sum = (sum + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0;
  }
  return sum >>> 2;
}

/** Format 2.2, whose counts are ASCII even in a binary file. */
export function version2(contents: Contents): Sections {
  const { scanner, numbers, isBinary } = contents;

  function readTotal(what: "nodes" | "elements"): number {
    const count = contents.readCount(scanner, what);
    scanner.restOfLine();
    return count;
  }

  function readNodes(parametric: boolean): void {
    for (let left = readTotal("nodes"); left > 0; left--) {
      contents.addNode(numbers.int("a node's number"));
      const { start } = scanner;
      contents.readPosition();
      if (parametric) {
        const dimension = contents.readDimension(numbers);
        numbers.int("an entity's number");
        contents.skipValues("real", dimension === 3 ? 0 : dimension, "a parametric coordinate");
      }
      numbers.endRecord(start, "a node");
    }
  }

  // An element is written once for each of its groups, under a new number and perhaps reversed.
  const seen = new Map<number, { type: ElementType; entity: number; nodes: number[]; groups: number[] }>();

  function readElement(tag: number, type: ElementType, tagCount: number): void {
    const group = tagCount > 0 ? Math.abs(numbers.int("a physical group's number")) : 0;
    const entity = tagCount > 1 ? numbers.int("an entity's number") : 0;
    contents.skipValues("int", tagCount - 2, "a partition's number");
    const nodes = contents.readNodesOf(tag, type, "int");
    let key = fingerprint(nodes) + entity;
    for (let other = seen.get(key); other; other = seen.get(++key)) {
      if (
        other.type === type &&
        other.entity === entity &&
        other.nodes.every((node) => nodes.includes(node))
      ) {
        if (group > 0 && !other.groups.includes(group)) other.groups.push(group);
        return;
      }
    }
    const element = { tag, type, entity, nodes, groups: group > 0 ? [group] : [] };
    seen.set(key, element);
    contents.elements.push(element);
  }

  function readAsciiElements(): void {
    for (let left = readTotal("elements"); left > 0; left--) {
      const tag = numbers.int("an element's number");
      const { start } = scanner;
      const type = contents.readType();
      readElement(tag, type, numbers.size("the number of an element's tags"));
      numbers.endRecord(start, "an element of its type");
    }
  }

  function readBinaryElements(): void {
    for (let left = readTotal("elements"); left > 0; ) {
      const type = contents.readType();
      const count = numbers.int("the number of elements in a block");
      if (count < 0 || count > left) {
        throw scanner.error(`a block claims ${count} elements, but ${left} remain. ${saveAgain}`);
      }
      const tagCount = numbers.int("the number of an element's tags");
      for (let i = 0; i < count; i++) readElement(numbers.int("an element's number"), type, tagCount);
      left -= count;
    }
  }

  return {
    Nodes: () => readNodes(false),
    ParametricNodes: () => readNodes(true),
    Elements: isBinary ? readBinaryElements : readAsciiElements,
  };
}
