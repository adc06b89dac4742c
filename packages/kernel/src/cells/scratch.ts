// The arrays and routines of assembly/, in WebAssembly. A thread has one cell in hand, and so one set of them.
import { binaries } from "#binaries";

type Routines = {
  memory: WebAssembly.Memory;
  configure(
    dimension: number,
    surface: boolean,
    axisymmetric: boolean,
    nodes: number,
    pairs: number,
    thickness: number,
  ): void;
  clear(address: number, count: number): void;
  place(): void;
  deform(): void;
  project(slot: number, first: number, count: number, out: number, stride: number): void;
  addStiffness(width: number, symmetric: boolean): void;
  condense(kept: number, size: number): void;
};

const code = Uint8Array.from(atob(binaries.cell), (character) => character.charCodeAt(0));
const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code));
export const routines = exports as Routines;

const constant = (name: string): number => (exports[name] as WebAssembly.Global).value;
const array = (name: string): Float64Array => new Float64Array(routines.memory.buffer, constant(name));

export const limits = {
  points: constant("MOST_POINTS"),
  unknowns: constant("MOST_UNKNOWNS"),
  tensors: constant("MOST_TENSORS"),
  tableEntries: constant("MOST_TABLE_ENTRIES"),
};

export const scratch = {
  /** Of the `Kinematics` in use. */
  table: array("table"),
  /** In: node by node, and the cell's unknowns. */
  coordinates: array("coordinates"),
  values: array("values"),
  /** In: the scale of each unknown. */
  scales: array("scales"),
  /** Out: point by point, the volume that it stands for, F and J. */
  volumes: array("volumes"),
  deformations: array("deformations"),
  volumeRatios: array("volumeRatios"),
  /** Out: on a surface, each point's undeformed unit normal. */
  normals: array("normals"),
  /** In: tensors to project, by slot and point, and ∂P/∂F by point. */
  tensors: array("tensors"),
  moduli: array("moduli"),
  /** Out. */
  residual: array("residual"),
  tangent: array("tangent"),
};
