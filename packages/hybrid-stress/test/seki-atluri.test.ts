import { Solution } from "@isochor/kernel";
import { material } from "@isochor/materials";
import { box } from "@isochor/mesh";
import { describe, expect, test } from "vitest";
import { hybridStress } from "../src/index.ts";

function solved(mesh, analysis, bulk, options, constraints, loads, steps = 1) {
  const parts = [{ material: material({ model: "neo-hooke", mu: 1, bulk }), cells: [...mesh.cells.keys()] }];
  const solution = new Solution({
    mesh,
    analysis,
    formulation: hybridStress(options),
    parts,
    constraints,
    loads,
  });
  for (let step = 1; step <= steps; step++) expect(solution.advance(step / steps).failure).toBeUndefined();
  return solution;
}

const clamp = (mesh) =>
  mesh.sets
    .get("xmin")
    .nodes.flatMap((node) => [0, 1].map((direction) => ({ node, direction, displacement: 0 })));

/** The bending modulus of a strip one cell deep, lying at `angle`, from its deflection under a tiny couple. */
function bendingModulus(analysis, bulk, options, angle = 0) {
  const straight = box({ size: [10, 1], divisions: [4, 1], cell: "quad4" });
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const X = straight.coordinates;
  const mesh = {
    ...straight,
    coordinates: X.map((x, k) => (k % 2 ? s * X[k - 1] + c * x : c * x - s * X[k + 1])),
  };
  const [low, high] = mesh.sets.get("xmax").nodes;
  const couple = 1e-8;
  const loads = [
    { nodes: [low], force: [couple * c, couple * s] },
    { nodes: [high], force: [-couple * c, -couple * s] },
  ];
  const u = solved(mesh, analysis, bulk, options, clamp(mesh), loads).displacement();
  return (12 * couple * 10 ** 2) / (2 * (c * u[2 * low + 1] - s * u[2 * low]));
}

const young = (K) => (9 * K) / (3 * K + 1);
const plateModulus = (K) => (4 * (3 * K + 1)) / (3 * K + 4);

describe("the three-field element", () => {
  const variant = "three-field";

  test.for([
    ["plane-stress", 2, young(2)],
    ["plane-stress", "incompressible", 3],
    ["plane-strain", 2, plateModulus(2)],
    ["plane-strain", 1e4, plateModulus(1e4)],
    ["plane-strain", "incompressible", 4],
  ])("is exact in pure bending, at any angle and any γ: %s, K = %s", ([analysis, bulk, modulus]) => {
    for (const [gamma, angle] of [
      [1000, 0],
      [1, Math.PI / 4],
      [0.001, 2],
    ]) {
      expect(bendingModulus(analysis, bulk, { variant, gamma }, angle) / modulus).toBeCloseTo(1, 4);
    }
  });

  test("follows the elastica with one cell through the depth", () => {
    const length = 30;
    const mesh = box({ size: [length, 1], divisions: [48, 1], cell: "quad4" });
    // P L² / EI = 5, for which the elliptic integrals give a deflection of 0.71379 L.
    const loads = [{ facets: mesh.sets.get("xmax").facets, traction: [0, (5 * 3) / 12 / length ** 2] }];
    const solution = solved(mesh, "plane-stress", "incompressible", { variant }, clamp(mesh), loads, 20);
    const [, deflection] = solution.probe({ quantity: "displacement", cell: 47, xi: [1, 0] });
    expect(deflection / length).toBeCloseTo(0.71379, 2);
  });
});

// In bending r′11 = βη meets only the deviator's 2/3 of the strain, against a compliance of
// 1/3μ + 1/9k with k = 10 μ. The constant pressure cannot supply the rest.
test.for(["plane-strain", "plane-stress"])(
  "the four-field element is as soft in bending as its fields make it: %s",
  (analysis) => {
    expect(bendingModulus(analysis, "incompressible", { variant: "four-field" })).toBeCloseTo(
      (2 / 3) ** 2 / (1 / 3 + 1 / 90),
      4,
    );
  },
);

test.for([
  [2, young(2)],
  ["incompressible", 3],
])("the brick is exact in pure bending, with one cell across: K = %s", ([bulk, modulus]) => {
  const mesh = box({ size: [10, 1, 1], divisions: [4, 1, 1], cell: "hex8" });
  const at = (node, axis) => mesh.coordinates[3 * node + axis];
  const root = mesh.sets.get("xmin").nodes;
  const constraints = [
    ...root.map((node) => ({ node, direction: 0, displacement: 0 })),
    ...[1, 2].map((direction) => ({ node: root[0], direction, displacement: 0 })),
    { node: root[1], direction: 2, displacement: 0 },
  ];
  const tip = mesh.sets.get("xmax").nodes;
  const couple = 1e-8;
  const loads = tip.map((node) => ({ nodes: [node], force: [couple * (0.5 - at(node, 1)), 0, 0] }));
  const u = solved(mesh, "3d", bulk, {}, constraints, loads).displacement();
  // The end turns by M L / EI.
  const turn = u[3 * tip[0]] - u[3 * tip[1]];
  expect((12 * couple * 10) / turn / modulus).toBeCloseTo(1, 4);
});
