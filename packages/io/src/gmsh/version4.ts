import { entryOf } from "../collections.ts";
import type { Contents, Sections } from "./contents.ts";
import { saveAgain } from "./scanner.ts";

/** Format 4.1, where nodes and elements come in a block for each entity, and entities belong to groups. */
export function version4(contents: Contents): Sections {
  const { scanner, numbers } = contents;
  const entityGroups = [0, 1, 2, 3].map(() => new Map<number, number[]>());

  /** All elements of an entity share one list, so the order of the sections does not matter. */
  function groupsOf(dimension: number, entity: number): number[] {
    return entryOf(entityGroups[dimension], entity, () => []);
  }

  function readList(what: string): number[] {
    const list: number[] = [];
    for (let left = numbers.size(`the number of ${what}`); left > 0; left--) list.push(numbers.int(what));
    return list;
  }

  function readEntities(partitioned: boolean): void {
    const counts = entityGroups.map(() => numbers.size("the number of entities"));
    for (const [dimension, count] of counts.entries()) {
      for (let i = 0; i < count; i++) {
        const groups = groupsOf(dimension, numbers.int("an entity's number"));
        const parentDimension = partitioned ? numbers.int("a dimension") : dimension;
        if (partitioned) {
          numbers.int("an entity's number");
          readList("partitions");
        }
        contents.skipValues("real", dimension === 0 ? 3 : 6, "an entity's bounds");
        // A sign only gives the entity's orientation within the group.
        const listed = new Set(readList("physical groups").map(Math.abs));
        // An interface between partitions repeats the groups of the entity that it cuts, without being in them.
        if (parentDimension === dimension) for (const group of listed) if (group > 0) groups.push(group);
        if (dimension > 0) readList("bounding entities");
      }
    }
  }

  /** `readBlock` reads the block's third number, then calls `readSize` for its fourth. */
  function readBlocks(
    what: "nodes" | "elements",
    readBlock: (dimension: number, entity: number, readSize: () => number) => void,
  ): void {
    const blocks = numbers.size("the number of blocks");
    const total = contents.readCount(numbers, what);
    const { start } = scanner;
    numbers.size("the lowest tag");
    numbers.size("the highest tag");
    let left = total;
    const readSize = (): number => {
      const count = numbers.size(`the number of ${what} in a block`);
      if (count > left) {
        throw scanner.error(`a block claims ${count} ${what}, but ${left} of ${total} remain. ${saveAgain}`);
      }
      left -= count;
      return count;
    };
    for (let block = 0; block < blocks; block++) {
      readBlock(contents.readDimension(numbers), numbers.int("an entity's number"), readSize);
    }
    if (left > 0) {
      throw scanner.error(`the file claims ${total} ${what} but holds ${total - left}. ${saveAgain}`, start);
    }
  }

  return {
    Entities: () => readEntities(false),
    PartitionedEntities() {
      numbers.size("the number of partitions");
      contents.skipValues("int", 2 * numbers.size("the number of ghost entities"), "a ghost entity");
      readEntities(true);
    },
    Nodes: () =>
      readBlocks("nodes", (dimension, _entity, readSize) => {
        const parameters = numbers.int("the parametric flag") === 0 ? 0 : dimension;
        const count = readSize();
        for (let i = 0; i < count; i++) contents.addNode(numbers.size("a node's number"));
        for (let i = 0; i < count; i++) {
          contents.readPosition();
          contents.skipValues("real", parameters, "a parametric coordinate");
        }
      }),
    Elements: () =>
      readBlocks("elements", (dimension, entity, readSize) => {
        const type = contents.readType();
        const groups = groupsOf(dimension, entity);
        for (let left = readSize(); left > 0; left--) {
          const tag = numbers.size("an element's number");
          const { start } = scanner;
          contents.elements.push({ tag, type, groups, nodes: contents.readNodesOf(tag, type, "size") });
          numbers.endRecord(start, "an element of its type");
        }
      }),
  };
}
