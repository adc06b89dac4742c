import { entryOf } from "../collections.ts";
import type { Group } from "../mesh-file.ts";
import type { Contents, Element } from "./contents.ts";

const entityKinds = ["point", "curve", "surface", "volume"];

/**
 * The physical groups, by dimension and then by number. One without a name is called by its number,
 * or such as "curve 1" and "surface 1" where that would be ambiguous.
 */
export function physicalGroups({ names, elements }: Contents): Group[] {
  const members = names.map((named) => new Map([...named.keys()].map((tag) => [tag, [] as Element[]])));
  for (const element of elements) {
    const groups = members[element.type.dimension];
    for (const tag of element.groups) entryOf(groups, tag, () => []).push(element);
  }
  const taken = new Set(names.flatMap((named) => [...named.values()]));
  const isAmbiguous = (tag: number): boolean =>
    taken.has(`${tag}`) || members.filter((groups, d) => groups.has(tag) && !names[d].has(tag)).length > 1;
  return members.flatMap((groups, dimension) =>
    [...groups]
      .sort(([a], [b]) => a - b)
      .map(([tag, elements]) => ({
        name: names[dimension].get(tag) ?? (isAmbiguous(tag) ? `${entityKinds[dimension]} ${tag}` : `${tag}`),
        dimension,
        elements,
      })),
  );
}
