import { type CellType, cellTypes, type Mesh } from "@isochor/mesh";
import { entryOf } from "./collections.ts";
import { FileError } from "./file-error.ts";
import { type Element, inVtkOrder, type MeshFile } from "./mesh-file.ts";
import { buildMesh, type Member, type RawMesh } from "./raw-mesh.ts";

export function highest({ elements }: MeshFile): { dimension: number; cells: Element[] } {
  const dimension = elements.reduce((most, { type }) => Math.max(most, type.dimension), 0);
  return { dimension, cells: elements.filter(({ type }) => type.dimension === dimension) };
}

/** The elements of the highest dimension, if they make a body. */
export function cellsOf(file: MeshFile, name: string): { dimension: 2 | 3; cells: Element[] } {
  const { dimension, cells } = highest(file);
  if (dimension !== 2 && dimension !== 3) {
    throw new FileError(`${name}: the file has no surface or volume cells. ${file.cures.noCells}`);
  }
  return { dimension, cells };
}

/** Whether the cells lie in a plane of constant z. */
export function isFlat({ coordinates }: MeshFile, cells: readonly Element[]): boolean {
  const min = [Infinity, Infinity, Infinity];
  const max = min.map((x) => -x);
  for (const { nodes } of cells) {
    for (const node of nodes) {
      for (let d = 0; d < 3; d++) {
        min[d] = Math.min(min[d], coordinates[3 * node + d]);
        max[d] = Math.max(max[d], coordinates[3 * node + d]);
      }
    }
  }
  const [width, height, depth] = max.map((x, d) => x - min[d]);
  return depth <= 1e-6 * Math.max(width, height);
}

function toCell(name: string, { cures }: MeshFile, element: Element): RawMesh["cells"][number] {
  const { tag, type } = element;
  if (!cellTypes.includes(type.name as CellType)) {
    throw new FileError(
      `${name}: element ${tag} is a ${type.name}, not one of ${cellTypes.join(", ")}. ${cures.cellType(type.name)}`,
    );
  }
  return { type: type.name as CellType, nodes: inVtkOrder(element), label: tag };
}

export function toMesh(file: MeshFile, name: string): Mesh {
  const { dimension, cells } = cellsOf(file, name);
  const cellIndex = new Map(cells.map((element, cell) => [element, cell]));
  const sets = new Map<string, { cells: number[]; members: Member[] }>();
  for (const group of file.groups) {
    const set = entryOf(sets, group.name, () => ({ cells: [], members: [] }));
    for (const element of group.elements) {
      const { type } = element;
      const cell = cellIndex.get(element);
      if (cell !== undefined) set.cells.push(cell);
      else
        set.members.push({
          dimension: type.dimension,
          vertexCount: type.vertexCount,
          nodes: inVtkOrder(element),
        });
    }
  }
  const { coordinates } = file;
  return buildMesh({
    dimension,
    space: dimension === 2 && isFlat(file, cells) ? 2 : 3,
    coordinates,
    cells: cells.map((element) => toCell(name, file, element)),
    sets,
  });
}
