import { type Element, type ElementType, face } from "../mesh-file.ts";

/** By the family's letters and the node count that follows them. Suffixes such as H and R leave the shape alone. */
// biome-ignore format: a table
const shapes: [family: RegExp, shape: string, dimension: number, vertexCount: number, nodeCounts: number[]][] = [
  [/^(T2D|T3D)$/, "line", 1, 2, [2, 3]],
  [/^(CPE|CPS|CAX|M3D|S|R3D)$/, "tri", 2, 3, [3, 6]],
  [/^(CPE|CPS|CAX|M3D|S|R3D)$/, "quad", 2, 4, [4, 8, 9]],
  [/^C3D$/, "tet", 3, 4, [4, 10]],
  [/^C3D$/, "pyramid", 3, 5, [5]],
  [/^C3D$/, "wedge", 3, 6, [6, 15]],
  [/^C3D$/, "hex", 3, 8, [8, 20, 27]],
];

/** Those whose names do not count their nodes. Converters write them for boundaries. */
const ALIASES: [RegExp, string][] = [
  [/^B[23]1/, "T3D2"],
  [/^B[23]2/, "T3D3"],
  [/^STRI3/, "S3"],
  [/^STRI65/, "S6"],
];

const vtkOrders: Record<string, readonly number[]> = {
  line3: [0, 2, 1],
  hex27: [...Array(20).keys(), 26, 24, 23, 25, 21, 22, 20],
};

export function elementType(code: string): ElementType | undefined {
  const plain = ALIASES.reduce((name, alias) => name.replace(...alias), code.toUpperCase());
  const [, family = "", count] = /^(\w\dD|[A-Z]+)(\d+)(?:[A-Z]\w*)?$/.exec(plain) ?? [];
  const nodeCount = Number(count);
  const row = shapes.find((own) => own[0].test(family) && own[4].includes(nodeCount));
  if (!row) return undefined;
  const name = row[1] + nodeCount;
  return { name, dimension: row[2], vertexCount: row[3], nodeCount, vtkOrder: vtkOrders[name] };
}

/** The vertices of the faces S1, S2 and so on. */
// biome-ignore format: a table
const faces: Record<string, number[][]> = {
  tri: [[0, 1], [1, 2], [2, 0]],
  quad: [[0, 1], [1, 2], [2, 3], [3, 0]],
  tet: [[0, 1, 2], [0, 3, 1], [1, 3, 2], [2, 3, 0]],
  pyramid: [[0, 1, 2, 3], [0, 4, 1], [1, 4, 2], [2, 4, 3], [3, 4, 0]],
  wedge: [[0, 1, 2], [3, 5, 4], [0, 3, 4, 1], [1, 4, 5, 2], [2, 5, 3, 0]],
  hex: [[0, 1, 2, 3], [4, 7, 6, 5], [0, 4, 5, 1], [1, 5, 6, 2], [2, 6, 7, 3], [3, 7, 4, 0]],
};

export function facesOf({ tag, type, nodes }: Element): Element[] {
  return (faces[type.name.replace(/\d+$/, "")] ?? []).map((side) =>
    face(
      tag,
      type.dimension - 1,
      // A collapsed brick's face must match that of a true wedge beside it.
      [...new Set(side.map((vertex) => nodes[vertex]))],
    ),
  );
}
