import { material, response } from "@isochor/materials";
import { cauchyFromPiola, cofactor } from "@isochor/tensor";

/** A formulation written outside the kernel, as a researcher would. `flaw` spoils its tangent. */
export function plain(flaw = (tangent) => tangent) {
  return {
    name: "plain",
    family: "test",
    summary: "displacements only",
    misfit: ({ material, analysis }) =>
      material.incompressible || analysis === "plane-stress" ? "does not fit" : undefined,
    element({ material }) {
      const law = response();
      return {
        evaluate(cell) {
          for (const point of cell.points) {
            material.respond(point.F, law, cell.withTangent);
            point.addStress({ ...law, tangent: flaw(law.tangent) });
          }
        },
        stress(point, out) {
          material.respond(point.F, law, false);
          cauchyFromPiola(law.stress, point.F, out);
        },
      };
    },
  };
}

/** One pressure a cell, kept or condensed as `role` says. */
export function mixed(role) {
  return {
    ...plain(),
    misfit: () => undefined,
    element({ material }, declare) {
      const p = declare({ name: "p", space: "constant", unit: "stress", role });
      const law = response();
      return {
        evaluate(cell) {
          for (const point of cell.points) {
            const { volumeRatio, compliance } = material.dilatation(point.value(p));
            material.distortional(point.F, law, point.value(p), 0, cell.withTangent);
            point.addStress(law);
            point.addResidual(p, point.J - volumeRatio);
            point.addCoupling(p, cofactor(point.F));
            point.addTangent(p, p, -compliance);
          }
        },
        stress(point, out) {
          material.distortional(point.F, law, point.value(p), 0, false);
          cauchyFromPiola(law.stress, point.F, out);
        },
      };
    },
  };
}

export const rubber = (bulk) => material({ model: "mooney-rivlin", c10: 0.4, c01: 0.1, bulk });

export const hold = (mesh, set, direction, displacement = 0) =>
  mesh.sets.get(set).nodes.map((node) => ({ node, direction, displacement }));

export const problemOn = (mesh, rest) => ({
  mesh,
  analysis: mesh.dimension === 3 ? "3d" : "plane-strain",
  formulation: plain(),
  parts: [{ material: rest.material ?? rubber(10), cells: [...mesh.cells.keys()] }],
  constraints: [],
  ...rest,
});
