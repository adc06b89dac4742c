// The eigenvalues of one square or cubic cell of neo-Hooke rubber with μ = 1, as K grows and under compression.
import {
  type CellTangent,
  cellTangentsAtRest,
  type Formulation,
  type Problem,
  Solution,
} from "@isochor/kernel";
import type { CellType, Mesh } from "@isochor/mesh";
import { Matrix, solve } from "ml-matrix";
import { eigenpairs, matrixOf } from "./dense.ts";
import { misfitOn, problemOn, unitBox } from "./specimen.ts";

export interface SpectrumOptions {
  readonly formulation: Formulation;
  readonly cell: CellType;
}

export interface Mode {
  readonly eigenvalue: number;
  /** Node by node, of unit length. */
  readonly shape: readonly number[];
}

export interface Spectrum {
  readonly formulation: string;
  readonly family: string;
  readonly cell: CellType;
  /** The cell's nodes. */
  readonly coordinates: readonly number[];
  /** At rest, for each K/μ: the modes other than rigid motions, the softest first. */
  readonly byBulk: readonly { readonly bulk: number; readonly modes: readonly Mode[] }[];
  /** How many eigenvalues grow in proportion to K. One must: that of the cell's own change of volume. */
  readonly stiffModes: number;
  /** How many have no stiffness at rest, or a negative one, at some K. A sound cell has none. */
  readonly softModes: number;
  /** Pressed between smooth plates at K/μ = 1000, for each stretch: the modes with no affine part, the softest first. */
  readonly byStretch: readonly { readonly stretch: number; readonly modes: readonly Mode[] }[];
  /** The stretch at which the first of those loses its stiffness; 1 if it has none at rest, and null if none does down to the last stretch. */
  readonly criticalStretch: number | null;
}

const BULKS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];
const PRESSED_BULK = 1e3;
const ROUND_OFF = 1e-9;
const LEAST_STRETCH = 0.3;
const STRETCHES = 35;

/** In plane strain or in 3D, where the formulation must fit the cell. */
export function spectrum({ formulation, cell }: SpectrumOptions): Spectrum {
  const mesh = unitBox(cell, 1);
  const { dimension } = mesh;
  const coordinates = mesh.cells[0].nodes.flatMap((node) => [
    ...mesh.coordinates.subarray(dimension * node, dimension * (node + 1)),
  ]);

  const straining = complement(affineFields(coordinates, dimension, true));
  const byBulk = BULKS.filter((bulk) => !misfitOn(formulation, cell, bulk)).map((bulk) => ({
    bulk,
    modes: modesOf(firstStiffness(cellTangentsAtRest(problemOn(mesh, formulation, bulk))), straining),
  }));
  const [before, last] = byBulk.slice(-2);
  const stiffModes = last.modes.filter(
    ({ eigenvalue }, k) => eigenvalue > 5 * Math.max(1, before.modes[k].eigenvalue),
  ).length;
  const softModes = Math.max(
    ...byBulk.map(
      ({ bulk, modes }) => modes.filter(({ eigenvalue }) => eigenvalue < ROUND_OFF * bulk).length,
    ),
  );

  const solution = new Solution(problemOn(mesh, formulation, PRESSED_BULK, pressed(mesh)));
  const basis = complement(affineFields(coordinates, dimension, false));
  const byStretch: { stretch: number; modes: Mode[] }[] = [];
  for (let step = 0; step <= STRETCHES && !solution.advance(step / STRETCHES).failure; step++) {
    const stretch = Number((1 - ((1 - LEAST_STRETCH) * step) / STRETCHES).toFixed(10));
    byStretch.push({ stretch, modes: modesOf(firstStiffness(solution.cellTangents()), basis) });
  }
  const { name, family } = formulation;
  return {
    formulation: name,
    family,
    cell,
    coordinates,
    byBulk,
    stiffModes,
    softModes,
    byStretch,
    criticalStretch: firstZero(byStretch),
  };
}

/** On rollers at the low end of each axis, with the top pushed down. */
function pressed({ sets, dimension }: Mesh): Problem["constraints"] {
  const hold = (set: string, direction: number, displacement = 0): Problem["constraints"] =>
    (sets.get(set)?.nodes ?? []).map((node) => ({ node, direction, displacement }));
  return [
    ...["xmin", "ymin", "zmin"].slice(0, dimension).flatMap((set, axis) => hold(set, axis)),
    ...hold("ymax", 1, LEAST_STRETCH - 1),
  ];
}

/** The first cell's stiffness in its displacements alone. */
function firstStiffness([tangent]: Iterable<CellTangent>): Matrix {
  const [whole, kept, last] = [matrixOf(tangent), tangent.displacements, tangent.equations.length - 1];
  const own = whole.subMatrix(0, kept - 1, 0, kept - 1);
  if (kept > last) return own;
  const relief = solve(whole.subMatrix(kept, last, kept, last), whole.subMatrix(kept, last, 0, kept - 1));
  return own.sub(whole.subMatrix(0, kept - 1, kept, last).mmul(relief));
}

function modesOf(stiffness: Matrix, basis?: Matrix): Mode[] {
  if (!basis) return [];
  return eigenpairs(basis.transpose().mmul(stiffness).mmul(basis)).map(({ value, vector }) => ({
    eigenvalue: value,
    shape: basis.mmul(Matrix.columnVector(vector)).getColumn(0),
  }));
}

/** Nodal displacements that span the translations and u_i = x_j: all of those, or their skew combinations. */
function affineFields(coordinates: readonly number[], dimension: number, rigid: boolean): number[][] {
  const axes = [0, 1, 2].slice(0, dimension);
  const field = (value: (direction: number, x: readonly number[]) => number): number[] =>
    coordinates.map((_, k) => value(k % dimension, coordinates.slice(k - (k % dimension))));
  const linear = axes.flatMap((i) =>
    axes
      .filter((j) => !rigid || j < i)
      .map((j) =>
        field((direction, x) => Number(direction === i) * x[j] - Number(rigid && direction === j) * x[i]),
      ),
  );
  return [...axes.map((i) => field((direction) => Number(direction === i))), ...linear];
}

/** An orthonormal basis of what is orthogonal to some independent vectors, if anything is. */
function complement(vectors: number[][]): Matrix | undefined {
  const span = new Matrix(vectors);
  const rest = eigenpairs(span.transpose().mmul(span)).slice(0, span.columns - span.rows);
  return rest.length > 0 ? new Matrix(rest.map(({ vector }) => vector)).transpose() : undefined;
}

function firstZero(path: Spectrum["byStretch"]): number | null {
  const softest = path.map(({ modes }) => modes[0]?.eigenvalue);
  const k = softest.findIndex((value) => value < ROUND_OFF);
  if (k < 1) return k === 0 ? 1 : null;
  return (
    path[k].stretch + ((path[k - 1].stretch - path[k].stretch) * softest[k]) / (softest[k] - softest[k - 1])
  );
}
