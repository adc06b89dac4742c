// The four-node shell of Başar and Grytz (2004): Π = ∫ W(E) dV, with E = E⁰ + z E¹ + z² E² and E33 from det C = 1.
// Procedure p1 has all of that; p2 drops E² and the stretch λ1. No pressure is unknown, and nothing is penalised.
//
// Where the paper turns d by Rodrigues's formula in each iteration, the unknown here is a vector of which the strains
// see only the direction. A term k (|d| − 1)² / 2 settles its length, and is zero in every equilibrium. So updates
// add, and no rotation is singular.
import type { Cell, Element, Formulation, Point } from "@isochor/kernel";
import { type Material, response, zeroNormalStress } from "@isochor/materials";
import { quadrature } from "@isochor/mesh";
import { SheetFrame } from "@isochor/terms";
import { ENTRIES, type Layer, MODES, recordStrains, type Strains } from "./strains.ts";

export interface ShellOptions {
  /** Default p1. */
  readonly procedure?: "p1" | "p2";
  /** Where in the thickness stresses are given; `top` is the side that the normal points to. Default middle. */
  readonly stressAt?: keyof typeof HEIGHTS;
}

const HEIGHTS = { bottom: -1, middle: 0, top: 1 };
const IN_SURFACE = quadrature("quadrilateral", 2);
const THROUGH = quadrature("line", 2);
/** K/μ. At this, a stretch of 2 changes the volume, and so the lever of the bending stresses, by about 2%. */
const LEAST_BULK = 50;

export function shell({ procedure = "p1", stressAt = "middle" }: ShellOptions = {}): Formulation {
  return {
    name: "shell",
    family: "shell",
    summary: "a four-node shell for finite rotations, with its thickness strain condensed",
    forSurfaces: true,
    misfit({ cell, analysis, material }) {
      if (analysis !== "3d" || cell.dimension !== 2) return "needs a surface in space";
      if (cell.type !== "quad4") return "has four nodes, and takes quad4 only";
      if (!material.hyperelastic) return "takes only hyperelastic laws";
      if (material.bulkModulus >= (1 - 1e-9) * LEAST_BULK * material.shearModulus) return undefined;
      return `bends as if the volume were constant, and so needs a bulk modulus of ${LEAST_BULK} shear moduli or more`;
    },
    element({ material }, declare) {
      declare({ name: "director", space: "director", unit: "one", role: "global" });
      for (let mode = 1; mode <= MODES; mode++)
        declare({ name: `enhanced strain ${mode}`, space: "constant", unit: "one", role: "condensed" });
      return { variant: procedure, ...element(material, procedure === "p1" ? 2 : 1, HEIGHTS[stressAt]) };
    },
  };
}

function element(material: Material, degree: number, stressHeight: number): Element {
  const integrated = recordStrains(degree, IN_SURFACE.points, THROUGH.points.flat());
  const reported = recordStrains(degree, IN_SURFACE.points, [stressHeight]);
  const frame = new SheetFrame(material);
  const F = new Float64Array(9);
  const law = response();

  const turnTo = ({ tape, points }: Strains, point: Point, q: number): void =>
    frame.set(
      point,
      points[q].along.map((component) => tape.values[component]),
    );
  const respond = ({ tape }: Strains, layer: Layer, withTangent: boolean): void => {
    F.fill(0);
    for (let k = 0; k < ENTRIES.length; k++) F[ENTRIES[k]] = tape.values[layer.F[k]];
    zeroNormalStress(material, F, law, withTangent, frame);
  };

  return {
    quadrature: IN_SURFACE,
    evaluate(cell) {
      const { tape, points, lengths } = integrated;
      run(integrated, cell, cell.withTangent);
      cell.points.forEach((point, q) => {
        turnTo(integrated, point, q);
        points[q].layers.forEach((layer, level) => {
          respond(integrated, layer, cell.withTangent);
          const weight = (IN_SURFACE.weights[q] * THROUGH.weights[level] * cell.thickness) / 2;
          // A shell that is thicker than its diameter has no inner side.
          const volume = tape.values[layer.volume] > 0 ? weight * tape.values[layer.volume] : NaN;
          ENTRIES.forEach((a, k) => {
            tape.addSlope(layer.F[k], volume * law.stress[a]);
            for (let l = 0; l < ENTRIES.length; l++)
              tape.addCurvature(layer.F[k], layer.F[l], volume * law.tangent[9 * a + ENTRIES[l]]);
          });
        });
        // As stiff as the transverse shear, whose passing imbalance in an iteration would swamp anything less.
        const stiffness = material.shearModulus * point.volume;
        tape.addSlope(lengths[q], stiffness * (tape.values[lengths[q]] - 1));
        tape.addCurvature(lengths[q], lengths[q], stiffness);
      });
      tape.differentiate(cell.residual, cell.tangent);
    },
    stress(point, out, cell) {
      const q = cell.points.indexOf(point);
      run(reported, cell, false);
      turnTo(reported, point, q);
      respond(reported, reported.points[q].layers[0], false);
      frame.report(F, law.stress, point, out);
    },
  };
}

function run({ tape, given }: Strains, cell: Cell, withTangent: boolean): void {
  const { values } = tape;
  values.set(cell.values);
  for (let k = 0; k < cell.coordinates.length; k++) {
    // From the first node, so that a cell far from the origin loses no digits.
    values[given.coordinates[k]] = cell.coordinates[k] - cell.coordinates[k % 3];
    values[given.directors[k]] = cell.directors[k];
  }
  values[given.thickness] = cell.thickness;
  tape.run(withTangent);
}
