// The matrices of the inf-sup test, read from a formulation's own tangent at rest.
import {
  type CellTangent,
  cellTangentsAtRest,
  type Field,
  type Formulation,
  type Problem,
} from "@isochor/kernel";
import { type Material, response } from "@isochor/materials";
import { fromTriplets, type SparseMatrix } from "@isochor/sparse";
import { eigenpairs, matrixOf } from "./dense.ts";
import type { Bulk } from "./specimen.ts";

/** The saddle matrix [S Bᵀ; B −C], and the pressures' mass matrix T in the same pattern. */
export interface Pencil {
  readonly saddle: SparseMatrix;
  readonly mass: SparseMatrix;
  /** The rows that are pressures. */
  readonly pressures: readonly number[];
}

/** Stiff enough that all but the constraints is lost in a cell's tangent, and not so stiff that they are too. */
const PENALTY = 1e9;
/** An eigenvalue of that tangent under this share of the largest is no constraint. */
const NO_CONSTRAINT = 1e-6;

/** The law whose energy is |∇u|² / 2, at rest. */
const SEMINORM = response();
for (let k = 0; k < 81; k += 10) SEMINORM.tangent[k] = 1;

/** A bubble is condensed in the law's own energy, so an element that has one is given the seminorm as its law. */
function measuringBubbles(formulation: Formulation): Formulation {
  return {
    ...formulation,
    element(setting, declare) {
      let hasBubble = false;
      const distortional: Material["distortional"] = (F, out, ...rest) => {
        setting.material.distortional(F, out, ...rest);
        if (hasBubble) out.tangent.set(SEMINORM.tangent);
      };
      return formulation.element({ ...setting, material: { ...setting.material, distortional } }, (spec) => {
        hasBubble ||= spec.displaces !== undefined;
        return declare(spec);
      });
    },
  };
}

/** The same fields, with the H¹ seminorm for the displacements and the L² norm for the multipliers. */
function norms(formulation: Formulation): Formulation {
  return {
    ...formulation,
    element(setting, declare) {
      const fields: Field[] = [];
      const own = formulation.element(setting, (spec) => {
        const field = declare(spec);
        fields.push(field);
        return field;
      });
      return {
        quadrature: own.quadrature,
        stress: own.stress,
        evaluate({ points }) {
          for (const point of points) {
            point.addStress(SEMINORM);
            for (const field of fields) point.addTangent(field, field, 1);
          }
        },
      };
    },
  };
}

/** `pose` gives the problem with a material. A formulation that can be exactly incompressible is taken so. */
export function pencilOf(pose: (bulk: Bulk) => Problem, exact: boolean): Pencil {
  const problem = pose(exact ? "incompressible" : PENALTY);
  const metrics = [...cellTangentsAtRest({ ...problem, formulation: norms(problem.formulation) })];
  const [rows, columns, saddle, mass]: number[][] = [[], [], [], []];
  const add = (row: number, column: number, entry: number, weight = 0): void => {
    if (column < 0 || row < column) return;
    rows.push(row);
    columns.push(column);
    saddle.push(entry);
    mass.push(weight);
  };
  let size = 1 + metrics.reduce((most, { equations }) => Math.max(most, ...equations), -1);
  const pressures = new Set<number>();

  [...cellTangentsAtRest({ ...problem, formulation: measuringBubbles(problem.formulation) })].forEach(
    (tangent, cell) => {
      const { equations, displacements, matrix } = tangent;
      equations.forEach((row, i) => {
        if (i >= displacements) pressures.add(row);
        equations.forEach((column, j) => {
          const at = i * equations.length + j;
          const metric = metrics[cell].matrix[at];
          if (Math.max(i, j) < displacements) add(row, column, metric);
          else add(row, column, matrix[at], Math.min(i, j) < displacements ? 0 : metric);
        });
      });
      for (const constraint of exact ? [] : constraintsOf(tangent)) {
        for (const [j, entry] of constraint.entries()) add(size, equations[j], entry);
        add(size, size, 0, 1);
        pressures.add(size++);
      }
    },
  );
  const [first, second] = [saddle, mass].map((values) =>
    fromTriplets({ size, symmetric: true, rows, columns, values }),
  );
  return { saddle: first, mass: second, pressures: [...pressures] };
}

/** A penalty is a mixed method whose pressures are the constraints that it puts on a cell (Malkus and Hughes 1978). */
function constraintsOf(tangent: CellTangent): number[][] {
  const pairs = eigenpairs(matrixOf(tangent).div(PENALTY));
  const least = NO_CONSTRAINT * pairs[pairs.length - 1].value;
  return pairs
    .filter(({ value }) => value > least)
    .map(({ value, vector }) => vector.map((x) => x * Math.sqrt(value)));
}
