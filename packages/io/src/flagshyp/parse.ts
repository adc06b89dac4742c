// The input of FLagSHyP, the program of Bonet and Wood (1997), section 8.2.
import { excerpt } from "../file-error.ts";
import { overLimit } from "../limits.ts";
import type { Element, MeshFile } from "../mesh-file.ts";
import { type FlagshypType, TYPES } from "./element-types.ts";
import { Records } from "./records.ts";

/** Something that a line gives, with the line's place. */
type Placed<Fields> = Readonly<Fields & { place: string }>;

/** Nodes are indices into `nodes`. */
export interface Flagshyp {
  readonly title: string;
  readonly typeName: string;
  readonly type: FlagshypType;
  /** A code has a bit for each direction that is held. */
  readonly nodes: readonly { readonly label: number; readonly code: number; readonly position: number[] }[];
  readonly elements: readonly (Element & Placed<{ material: number }>)[];
  readonly materials: ReadonlyMap<number, Placed<{ type: number; properties: number[] }>>;
  readonly gravity: readonly number[];
  readonly forces: readonly Placed<{ node: number; force: number[] }>[];
  readonly moves: readonly Placed<{ node: number; direction: number; value: number }>[];
  readonly pressures: readonly Placed<{ nodes: number[]; value: number }>[];
  readonly control: Placed<{ increments: number; loadStep: number; arcLength: number }>;
}

/** Of each material type, the density included. */
const PROPERTY_COUNTS: Record<number, number> = { 1: 3, 3: 3, 4: 4, 5: 3, 6: 3, 7: 3, 8: 3 };

export function isFlagshyp(opening: string): boolean {
  return /^.*(\r\n?|\n)\s*['"]?(tria|quad|tetr|hexa|truss)\d+\b(?!\s*:)/i.test(opening);
}

export function parseFlagshyp(bytes: Uint8Array, name: string): Flagshyp {
  const records = new Records(bytes, name);
  const title = records.text("the title");
  let typeName = "";
  while (typeName === "") typeName = /\w+/.exec(records.text("the element type").toLowerCase())?.[0] ?? "";
  if (!Object.hasOwn(TYPES, typeName))
    throw records.error(
      `the element type ${excerpt(typeName)} is not supported. Use ${Object.keys(TYPES).join(", ")}.`,
    );
  const type = TYPES[typeName];
  const { dimension } = type;

  const list = <Item>(
    count: number,
    what: string,
    width: number,
    read: (values: number[]) => Item,
  ): Item[] => {
    const items: Item[] = [];
    records.each(count, what, (which) => items.push(read(records.numbers(width, which))));
    return items;
  };
  const count = (what: "nodes" | "elements"): number => {
    const [value] = records.numbers(1, `the number of ${what}`);
    const fault = overLimit(value, what);
    if (fault) throw records.error(fault);
    return value;
  };
  const define = <Value>(known: Map<number, Value>, label: number, what: string, value: Value): number => {
    if (known.has(records.whole(label, `the number of a ${what}`)))
      throw records.error(`${what} ${label} is defined twice. Give each its own number.`);
    known.set(label, value);
    return label;
  };
  const [indices, tags] = [new Map<number, number>(), new Map<number, true>()];
  const find = (label: number): number => {
    if (indices.has(label)) return indices.get(label) as number;
    throw records.error(`there is no node ${label}. Correct the number, or the counts above.`);
  };

  const nodes = list(count("nodes"), "node", 2 + dimension, ([label, code, ...position]) => ({
    label: define(indices, label, "node", indices.size),
    code: records.whole(code, "a boundary code", 0, 7),
    position,
  }));
  const elements = list(count("elements"), "element", 2 + type.nodeCount, ([tag, material, ...labels]) => ({
    tag: define(tags, tag, "element", true),
    type,
    material,
    nodes: labels.map(find),
    place: records.place,
  }));
  const materials = new Map<number, Placed<{ type: number; properties: number[] }>>();
  records.each(records.numbers(1, "the number of materials")[0], "material", (which) => {
    // Later editions put the properties on the same line.
    const [label, kind, ...inline] = records.numbers(2, which, 6);
    const width = PROPERTY_COUNTS[kind];
    if (!width) throw records.error(`the material type ${kind} is not supported. Use 1, 3, 4, 5, 6, 7 or 8.`);
    const properties = [...inline, ...records.numbers(width - inline.length, `the properties of ${which}`)];
    define(materials, label, "material", { type: kind, properties, place: records.place });
  });
  const [loaded, moved, pressed, ...gravity] = records.numbers(
    3 + dimension,
    "the counts of loads, and gravity",
  );
  const forces = list(loaded, "point load", 1 + dimension, ([node, ...force]) => ({
    node: find(node),
    force,
    place: records.place,
  }));
  const moves = list(moved, "prescribed displacement", 3, ([label, axis, value]) => {
    const [node, direction] = [find(label), records.whole(axis, "a direction", 1, dimension) - 1];
    if (isHeld(nodes[node].code, direction)) return { node, direction, value, place: records.place };
    throw records.error(
      `node ${label} is moved in ${"xyz"[direction]}, but its boundary code leaves it free there. Add ${2 ** direction} to the code.`,
    );
  });
  const pressures = list(pressed, "pressure element", 2 + type.faceNodes, ([, ...values]) => ({
    nodes: values.slice(0, -1).map(find),
    value: values[type.faceNodes],
    place: records.place,
  }));
  const [most, limit, loadStep, , , , arcLength] = records.numbers(7, "the control parameters");
  if (!(limit > 0 && loadStep > 0))
    throw records.error("the greatest load and the load step must be above 0. Correct them.");
  // It steps on while the load is under its limit.
  const increments = Math.min(
    records.whole(most, "the number of increments", 1),
    Math.ceil(limit / loadStep - 1e-9) || 1,
  );
  const control = { increments, loadStep, arcLength, place: records.place };
  return { title, typeName, type, nodes, elements, materials, gravity, forces, moves, pressures, control };
}

export function isHeld(code: number, direction: number): boolean {
  return (code & (1 << direction)) !== 0;
}

export function flagshypMesh({ nodes, elements, materials }: Flagshyp): MeshFile {
  const cure = "Give it elements.";
  return {
    format: "FLagSHyP",
    coordinates: nodes.flatMap(({ position: [x, y, z = 0] }) => [x, y, z]),
    elements,
    groups: [...materials.keys()].map((label) => ({
      name: `material ${label}`,
      dimension: elements[0]?.type.dimension ?? 0,
      elements: elements.filter(({ material }) => material === label),
    })),
    cures: { noCells: cure, notFlat: cure, cellType: () => cure },
  };
}
