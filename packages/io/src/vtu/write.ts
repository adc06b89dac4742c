import { type CellType, type Mesh, nodeCount } from "@isochor/mesh";
import { MIRRORED_WEDGE } from "./cell-types.ts";
import { element } from "./xml.ts";

export interface Field {
  /** Numbers for each node or cell. ParaView warps by a vector only if it has three. */
  readonly components: number;
  /** All of the first node's or cell's components, then the next's. */
  readonly values: Float64Array;
  readonly componentNames?: readonly string[];
}

export interface VtuData {
  /** Fields at the nodes, by name. */
  readonly pointData?: Record<string, Field>;
  /** Fields on the cells, by name. */
  readonly cellData?: Record<string, Field>;
}

const vtkTypes: Record<CellType, number> = {
  tri3: 5,
  tri6: 22,
  // A Lagrange triangle takes its order from its number of nodes.
  tri10: 69,
  tri15: 69,
  quad4: 9,
  quad8: 23,
  quad9: 28,
  tet4: 10,
  tet10: 24,
  hex8: 12,
  hex20: 25,
  hex27: 29,
  wedge6: 13,
  wedge15: 26,
  wedge18: 32,
};

const byteOrder = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? "LittleEndian" : "BigEndian";

function vtkFile(type: string, children: readonly string[]): string {
  const attributes = { type, version: "1.0", byte_order: byteOrder, header_type: "UInt32" };
  return `<?xml version="1.0"?>\n${element("VTKFile", attributes, [element(type, {}, children)])}\n`;
}

/** VTK's inline binary form: in base64, the length in bytes and then the bytes. */
function encode({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(4 + byteLength);
  new Uint32Array(bytes.buffer, 0, 1)[0] = byteLength;
  bytes.set(new Uint8Array(buffer, byteOffset, byteLength), 4);
  const chunk = 3 * 4096;
  let text = "";
  for (let at = 0; at < bytes.length; at += chunk) {
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + chunk)));
  }
  return text;
}

function dataArray(
  name: string,
  values: Float64Array | Int32Array | Uint8Array,
  attributes: Record<string, string | number> = {},
): string {
  const type = values instanceof Int32Array ? "Int32" : values instanceof Uint8Array ? "UInt8" : "Float64";
  return element("DataArray", { type, Name: name, ...attributes, format: "binary" }, [encode(values)]);
}

function fieldArrays(fields: Record<string, Field>, count: number, what: string): string[] {
  return Object.entries(fields).map(([name, { components, values, componentNames = [] }]) => {
    if (!Number.isInteger(components) || components < 1 || values.length !== components * count) {
      throw new RangeError(
        `The field ${JSON.stringify(name)} has ${values.length} values, not ${components} for each of ${count} ${what}.`,
      );
    }
    const labels = Object.fromEntries(componentNames.map((label, i) => [`ComponentName${i}`, label]));
    return dataArray(name, values, { ...(components > 1 && { NumberOfComponents: components }), ...labels });
  });
}

/** An unstructured grid for ParaView, in full precision. A 2D mesh lies at z = 0. */
export function writeVtu(mesh: Mesh, { pointData = {}, cellData = {} }: VtuData = {}): string {
  const { dimension, coordinates, cells } = mesh;
  const nodes = nodeCount(mesh);
  const points = new Float64Array(3 * nodes);
  for (let node = 0; node < nodes; node++) {
    for (let d = 0; d < dimension; d++) points[3 * node + d] = coordinates[dimension * node + d];
  }
  const ends = new Int32Array(cells.length);
  const types = new Uint8Array(cells.length);
  const connectivity = new Int32Array(cells.reduce((sum, cell) => sum + cell.nodes.length, 0));
  for (let cell = 0, end = 0; cell < cells.length; cell++) {
    const { type, nodes: own } = cells[cell];
    for (let k = 0; k < own.length; k++) connectivity[end++] = own[type === "wedge6" ? MIRRORED_WEDGE[k] : k];
    ends[cell] = end;
    types[cell] = vtkTypes[type];
  }
  return vtkFile("UnstructuredGrid", [
    element("Piece", { NumberOfPoints: nodes, NumberOfCells: cells.length }, [
      element("PointData", {}, fieldArrays(pointData, nodes, "nodes")),
      element("CellData", {}, fieldArrays(cellData, cells.length, "cells")),
      element("Points", {}, [dataArray("Points", points, { NumberOfComponents: 3 })]),
      element("Cells", {}, [
        dataArray("connectivity", connectivity),
        dataArray("offsets", ends),
        dataArray("types", types),
      ]),
    ]),
  ]);
}

/** A ParaView time series. Each `file` is a path relative to the series' own file. */
export function writePvd(entries: readonly { readonly time: number; readonly file: string }[]): string {
  return vtkFile(
    "Collection",
    entries.map(({ time, file }) => element("DataSet", { timestep: time, part: 0, file })),
  );
}
