// Kim's St Venant-Kirchhoff bar, as one brick with ν = 0. E = 200 and the force of 100 are inferred from his table.
import { type Problem, Solution } from "@isochor/kernel";
import { material } from "@isochor/materials";
import { box, type MeshSet } from "@isochor/mesh";
import { diagonal, greenStrain, piolaFromCauchy, secondPiolaFromPiola } from "@isochor/tensor";
import { formulations } from "isochor";
import { check, printed, type Suite } from "./check.ts";

const YOUNG = 200;
const FORCE = 100;

/** His iterates, each with a tolerance on the relative residual that stops our solver there. */
const ITERATES = [
  {
    stop: 0.5,
    table: {
      displacement: "0.5000",
      "Green strain": "0.6250",
      "second Piola stress": "125.00",
      "Cauchy stress": "187.500",
    },
  },
  {
    stop: 0.1,
    table: {
      displacement: "0.3478",
      "Green strain": "0.4083",
      "second Piola stress": "81.664",
      "Cauchy stress": "110.068",
    },
  },
  {
    stop: 0.01,
    table: {
      displacement: "0.3252",
      "Green strain": "0.3781",
      "second Piola stress": "75.616",
      "Cauchy stress": "100.206",
    },
  },
];

function bar(): Problem {
  const mesh = box({ size: [1, 1, 1], divisions: [1, 1, 1], cell: "hex8" });
  const [formulation] = formulations.filter(({ name }) => name === "displacement");
  const set = (name: string): MeshSet => mesh.sets.get(name) as MeshSet;
  return {
    mesh,
    analysis: "3d",
    formulation,
    parts: [{ material: material({ model: "st-venant-kirchhoff", E: YOUNG, nu: 0 }), cells: [0] }],
    constraints: ["xmin", "ymin", "zmin"].flatMap((name, direction) =>
      set(name).nodes.map((node) => ({ node, direction, displacement: 0 })),
    ),
    loads: [{ facets: set("xmax").facets, traction: [FORCE, 0, 0] }],
  };
}

/** Nothing unless the solver stops after just that many updates. */
function iterate(count: number, tolerance: number): Record<string, number> | undefined {
  const solution = new Solution(bar(), { tolerance });
  const { iterations, failure } = solution.advance(1);
  const { deformation, stress } = solution.samples();
  solution.dispose();
  if (failure || iterations !== count) return undefined;
  const F = deformation.slice(0, 9);
  return {
    displacement: F[0] - 1,
    "Green strain": greenStrain(F)[0],
    "second Piola stress": secondPiolaFromPiola(
      piolaFromCauchy(diagonal(stress[0], stress[1], stress[2]), F),
      F,
    )[0],
    "Cauchy stress": stress[0],
  };
}

export const kimBar: Suite = {
  name: "kim-bar",
  title: "Newton's iterates for a St Venant-Kirchhoff bar",
  run: async () =>
    ITERATES.flatMap(({ stop, table }, k) => {
      const ours = iterate(k + 1, stop);
      return Object.entries(table).map(([quantity, text]) =>
        check({
          name: `kim-bar: iterate ${k + 1}, ${quantity}`,
          source: "Kim, the uniaxial bar",
          actual: ours?.[quantity] ?? null,
          ...printed(text),
        }),
      );
    }),
};
