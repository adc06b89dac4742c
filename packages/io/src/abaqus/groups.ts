import type { Element, Group } from "../mesh-file.ts";
import type { Scope, SetKind } from "./scope.ts";

interface Named {
  readonly name: string;
  readonly elements: readonly Element[];
}

/** An instance's set is called "instance.set", and also "set" if no other has that name. */
export function groupsOf(top: Scope): Group[] {
  const own = setsOf(top);
  const inner = [...top.instances.values()].map((scope) => ({ prefix: scope.name, sets: setsOf(scope) }));
  const owners = new Map<string, number>();
  for (const sets of [own, ...inner.map((instance) => instance.sets)]) {
    for (const name of new Set(sets.map((set) => set.name))) owners.set(name, (owners.get(name) ?? 0) + 1);
  }
  const all = inner.flatMap(({ prefix, sets }) =>
    sets.flatMap((set) => [
      ...(owners.get(set.name) === 1 ? [set] : []),
      { ...set, name: `${prefix}.${set.name}` },
    ]),
  );
  return [...own, ...all].flatMap(({ name, elements }) =>
    [0, 1, 2, 3]
      .map((dimension) => ({
        name,
        dimension,
        elements: elements.filter(({ type }) => type.dimension === dimension),
      }))
      .filter((group) => group.elements.length > 0),
  );
}

const SUFFIXES: [SetKind, string][] = [
  ["node", ""],
  ["surface", " (surface)"],
  ["element", " (elements)"],
];

/**
 * Abaqus/CAE gives one name to a face's nodes and to the elements behind it. As one set they would hold too many
 * nodes, so those with other nodes than the first of their name get a suffix.
 */
function setsOf(scope: Scope): Named[] {
  const firsts = new Map<string, Named>();
  return SUFFIXES.flatMap(([kind, suffix]) =>
    [...scope.sets[kind]].map(([key, { name, members }]) => {
      const set = { name, elements: [...members] };
      const first = firsts.get(key) ?? set;
      firsts.set(key, first);
      return { ...set, name: first === set || haveSameNodes(first, set) ? first.name : first.name + suffix };
    }),
  );
}

function haveSameNodes(...sets: [Named, Named]): boolean {
  const [a, b] = sets.map(({ elements }) => {
    const all = new Set<number>();
    for (const { nodes } of elements) for (const node of nodes) all.add(node);
    return all;
  });
  return a.size === b.size && [...a].every((node) => b.has(node));
}
