import { cellLabel, formatPoint } from "./describe.ts";
import { MeshError, quote } from "./errors.ts";
import { nodeCount, position } from "./geometry.ts";
import type { CellType, Mesh, MeshSet } from "./mesh.ts";
import { cellTypes, referenceCell } from "./reference-cell.ts";

function isIndex(value: number, count: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < count;
}

function validateCoordinates({ dimension, coordinates }: Mesh): void {
  if (dimension !== 2 && dimension !== 3) {
    throw new MeshError(`The mesh's dimension must be 2 or 3, not ${quote(dimension)}.`);
  }
  if (coordinates.length % dimension !== 0) {
    throw new MeshError(`The mesh has ${coordinates.length} coordinates. Give ${dimension} for each node.`);
  }
  const bad = coordinates.findIndex((x) => !Number.isFinite(x));
  if (bad >= 0) {
    throw new MeshError(
      `The node at index ${Math.floor(bad / dimension)} has ${"xyz"[bad % dimension]} = ${coordinates[bad]}. Give it a finite coordinate.`,
    );
  }
}

function validateCells(mesh: Mesh): void {
  const { dimension, cells, cellLabels } = mesh;
  if (cells.length === 0) throw new MeshError("The mesh has no cells. Mesh its surfaces or volumes.");
  if (cellLabels && cellLabels.length !== cells.length) {
    throw new MeshError(
      `The mesh has ${cellLabels.length} cellLabels for ${cells.length} cells. Give one each.`,
    );
  }
  const fault = (cell: number, text: string): MeshError =>
    new MeshError(`Cell ${cellLabel(mesh, cell)} ${text}`);
  const ofDimension = (own: number): CellType[] =>
    cellTypes.filter((type) => referenceCell(type).dimension === own);
  const flat = ofDimension(2);
  const fitting = cells.every(({ type }) => flat.includes(type)) ? flat : ofDimension(dimension);
  const lastCellOf = new Int32Array(nodeCount(mesh)).fill(-1);
  for (let cell = 0; cell < cells.length; cell++) {
    const { type, nodes } = cells[cell];
    if (!fitting.includes(type)) {
      throw fault(cell, `has the type ${quote(type)}. In a ${dimension}D mesh, use ${fitting.join(", ")}.`);
    }
    const reference = referenceCell(type);
    if (reference.order !== referenceCell(cells[0].type).order) {
      const first = `cell ${cellLabel(mesh, 0)} is a ${cells[0].type}`;
      throw fault(cell, `is a ${type}, but ${first}. Give all cells the same order.`);
    }
    if (nodes.length !== reference.nodes.length) {
      throw fault(cell, `has ${nodes.length} nodes. A ${type} needs ${reference.nodes.length}.`);
    }
    for (const node of nodes) {
      if (!isIndex(node, lastCellOf.length)) {
        throw fault(
          cell,
          `has the node index ${quote(node)}. Indices run from 0 to ${lastCellOf.length - 1}.`,
        );
      }
      if (lastCellOf[node] === cell) {
        const place = formatPoint(position(mesh, node));
        throw fault(
          cell,
          `is collapsed: it has the node at ${place} twice. If it is a triangle, a wedge or a tetrahedron, give it that type; otherwise remesh there.`,
        );
      }
      lastCellOf[node] = cell;
    }
  }
  const unused = lastCellOf.indexOf(-1);
  if (unused >= 0) {
    const place = formatPoint(position(mesh, unused));
    throw new MeshError(`The node at index ${unused}, at ${place}, belongs to no cell. Remove it.`);
  }
}

function validateSet(mesh: Mesh, name: string, { nodes, facets, cells, edges = [] }: MeshSet): void {
  const check = (what: string, index: number, count: number): void => {
    if (isIndex(index, count)) return;
    throw new MeshError(
      `The set ${quote(name)} has the ${what} index ${quote(index)}. Indices run from 0 to ${count - 1}.`,
    );
  };
  for (const node of nodes.concat(edges.flat())) check("node", node, nodeCount(mesh));
  for (const cell of cells) check("cell", cell, mesh.cells.length);
  for (const { cell, side } of facets) {
    check("cell", cell, mesh.cells.length);
    check("side", side, referenceCell(mesh.cells[cell].type).facets.length);
  }
}

/** Checks that the data is a mesh at all, before anything looks at its shape. */
export function validate(mesh: Mesh): void {
  validateCoordinates(mesh);
  validateCells(mesh);
  for (const [name, set] of mesh.sets) validateSet(mesh, name, set);
}
