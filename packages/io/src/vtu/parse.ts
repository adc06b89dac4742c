import type { XmlElement } from "@rgrove/parse-xml";
import { entryOf } from "../collections.ts";
import { excerpt } from "../file-error.ts";
import { overLimit } from "../limits.ts";
import type { Element, ElementType, Group, MeshFile } from "../mesh-file.ts";
import { cellType } from "./cell-types.ts";
import { readArray } from "./data-array.ts";
import { childrenOf, SAVE_AGAIN, VtkDocument } from "./document.ts";

/** An array with more values than this numbers the cells, and does not group them. */
const MOST_TAGS = 1000;

const cures: MeshFile["cures"] = {
  noCells: "Save the mesh's cells, not only its points or lines.",
  notFlat: "For a solid, save its volume cells and not its surface. For a 2D model, put it in the x-y plane.",
  cellType: () => "Mesh with triangles, quadrilaterals, tetrahedra, wedges or bricks, of order 1 or 2.",
};

export function parseVtu(bytes: Uint8Array, name: string): MeshFile {
  const document = new VtkDocument(bytes, name);
  const piece = onlyPiece(document);
  const [nodes, cells] = (["nodes", "elements"] as const).map((what) => {
    const count = document.count(piece, what === "nodes" ? "NumberOfPoints" : "NumberOfCells");
    const fault = overLimit(count, what);
    if (fault) throw document.error(piece, fault);
    return count;
  });
  const points = document.child(document.child(piece, "Points"), "DataArray");
  const coordinates = readArray(document, points, 3 * nodes);
  const bad = coordinates.findIndex((x) => !Number.isFinite(x));
  if (bad >= 0) {
    throw document.error(
      points,
      `point ${Math.floor(bad / 3)} has ${"xyz"[bad % 3]} = ${coordinates[bad]}. Make it finite.`,
    );
  }
  const elements = cells > 0 ? readCells(document, document.child(piece, "Cells"), cells, nodes) : [];
  const groups = childrenOf(piece, "CellData")
    .flatMap((data) => childrenOf(data, "DataArray"))
    .filter(
      ({ attributes }) => /Int/.test(attributes.type) && Number(attributes.NumberOfComponents ?? 1) === 1,
    )
    // VTK keeps its own books in arrays such as vtkOriginalCellIds.
    .filter(({ attributes }) => !attributes.Name?.startsWith("vtk"))
    .flatMap((array) => groupsOf(array.attributes.Name ?? "", readArray(document, array, cells), elements));
  return { format: "VTU", coordinates, elements, groups, cures };
}

function onlyPiece(document: VtkDocument): XmlElement {
  const { root } = document;
  if (root.name !== "VTKFile" || root.attributes.type !== "UnstructuredGrid") {
    const found =
      root.name === "VTKFile"
        ? `a VTK ${excerpt(root.attributes.type)}`
        : `XML of the kind ${excerpt(root.name)}`;
    throw document.error(root, `this is ${found}, not an unstructured grid. Save one mesh as a .vtu file.`);
  }
  const grid = document.child(root, "UnstructuredGrid");
  const [, second] = childrenOf(grid, "Piece");
  if (!second) return document.child(grid, "Piece");
  throw document.error(
    second,
    "the grid has several pieces, which share no nodes. Join them, as ParaView's Clean to Grid does.",
  );
}

function readCells(document: VtkDocument, cells: XmlElement, count: number, nodeCount: number): Element[] {
  const [types, offsets, connectivity] = ["types", "offsets", "connectivity"].map((name) =>
    document.child(cells, "DataArray", name),
  );
  const [codes, ends] = [types, offsets].map((array) => readArray(document, array, count));
  const disorder = ends.findIndex((end, k) => !(Number.isInteger(end) && end > (ends[k - 1] ?? 0)));
  if (disorder >= 0) {
    throw document.error(
      offsets,
      `cell ${disorder} ends at ${ends[disorder]}, which is not after its start. ${SAVE_AGAIN}`,
    );
  }
  const allNodes = readArray(document, connectivity, ends[count - 1]);
  const version = Number.parseFloat(document.root.attributes.version) || 0;
  const known = new Map<string, ElementType | undefined>();
  return Array.from(codes, (code, tag) => {
    const nodes: number[] = [];
    for (let k = ends[tag - 1] ?? 0; k < ends[tag]; k++) nodes.push(allNodes[k]);
    const key = `${code} ${nodes.length}`;
    if (!known.has(key)) known.set(key, cellType(code, nodes.length, version));
    const type = known.get(key);
    if (!type) {
      throw document.error(
        types,
        `cell ${tag} has the type ${code} and ${nodes.length} points, which is not supported. ${cures.cellType("")}`,
      );
    }
    const stray = nodes.find((node) => !(Number.isInteger(node) && node >= 0 && node < nodeCount));
    if (stray === undefined) return { tag, type, nodes };
    throw document.error(
      connectivity,
      `cell ${tag} uses point ${stray}, but the points run from 0 to ${nodeCount - 1}. ${SAVE_AGAIN}`,
    );
  });
}

/** The cells with each value of a whole-number array, such as "material=2". */
function groupsOf(array: string, tags: Float64Array, elements: readonly Element[]): Group[] {
  if (new Set(tags).size > MOST_TAGS) return [];
  const members = [0, 1, 2, 3].map(() => new Map<number, Element[]>());
  for (const [k, element] of elements.entries())
    entryOf(members[element.type.dimension], tags[k], () => []).push(element);
  return members.flatMap((groups, dimension) =>
    [...groups]
      .sort(([a], [b]) => a - b)
      .map(([tag, own]) => ({ name: `${array}=${tag}`, dimension, elements: own })),
  );
}
