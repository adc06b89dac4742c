import { describe, expect, test } from "vitest";
import {
  boundaryFacets,
  bounds,
  box,
  cellTypes,
  checkMesh,
  dogbone,
  elevate,
  MeshError,
  referenceCell,
  refine,
  ring,
  select,
} from "../src/index.ts";
import {
  allPoints,
  area,
  at,
  cellPoints,
  dimensionOf,
  distance,
  expectClose,
  flux,
  range,
  sum,
  unitBox,
  volume,
  warpedBox,
} from "./helpers.ts";

const pointsOf = (mesh, name) => mesh.sets.get(name).nodes.map((node) => at(mesh, node));

function expectSound(mesh, planes) {
  const checked = checkMesh(mesh);
  expect(checked.mesh).toBe(mesh);
  expect(checked.warnings).toEqual([]);
  for (const [name, ranges] of Object.entries(planes)) {
    if ("z" in ranges && mesh.dimension === 2) {
      expect(mesh.sets.has(name)).toBe(false);
      continue;
    }
    const { nodes, boundary } = select(mesh, ranges);
    expect(new Set(mesh.sets.get(name).facets)).toEqual(new Set(boundary));
    expect(mesh.sets.get(name).nodes).toEqual(nodes);
  }
}

// Die C's arcs meet where the outline has turned through this angle.
const turn = Math.acos(29.5 / 39);
const breaks = [16.5, 16.5 + 14 * Math.sin(turn), 16.5 + 39 * Math.sin(turn)];

// By order: the sums of ∫ N_a N_b′ over the pairs of a line's nodes that are 1, 2, … steps apart.
const sweeps = [
  [1 / 2],
  [4 / 3, -1 / 6],
  [39 / 16, -3 / 5, 7 / 80],
  [512 / 135, -188 / 135, 128 / 315, -107 / 1890],
];

describe.each(cellTypes)("%s", (cell) => {
  const dimension = dimensionOf(cell);
  const cut = (values) => values.slice(0, dimension);
  const { order } = referenceCell(cell);

  test("fills a box, conforming, with its sides named", () => {
    const mesh = box({ size: cut([2, 3, 5]), origin: cut([-1, 4, 7]), divisions: cut([3, 2, 4]), cell });
    expectSound(mesh, {
      xmin: { x: -1 },
      xmax: { x: 1 },
      ymin: { y: 4 },
      ymax: { y: 7 },
      zmin: { z: 7 },
      zmax: { z: 12 },
    });
    expect(bounds(mesh)).toEqual({ min: cut([-1, 4, 7]), max: cut([1, 7, 12]) });
    expect(volume(mesh)).toBeCloseTo(dimension === 2 ? 6 : 30, 11);
    expect(area(mesh, boundaryFacets(mesh))).toBeCloseTo(dimension === 2 ? 10 : 62, 11);
  });

  test("fills a quarter ring, with nodes on its arcs", () => {
    const mesh = ring({ inner: 2, outer: 5, height: 3, divisions: cut([2, 8, 2]), cell });
    expectSound(mesh, { bottom: { y: 0 }, left: { x: 0 }, zmin: { z: 0 }, zmax: { z: 3 } });
    for (const [x, y] of pointsOf(mesh, "bore")) expect(Math.hypot(x, y)).toBeCloseTo(2, 13);
    for (const [x, y] of pointsOf(mesh, "outside")) expect(Math.hypot(x, y)).toBeCloseTo(5, 13);
    expect(pointsOf(mesh, "left").every(([x]) => x === 0)).toBe(true);
    // A sector's area is ½ ∫ x × dx along its arc, and on a unit circle x_a × x_b is the sine of their angle.
    const step = Math.PI / 16 / order;
    const sector = sum(sweeps[order - 1].map((weight, k) => weight * Math.sin((k + 1) * step)));
    const exact = 8 * sector * (25 - 4) * (dimension === 3 ? 3 : 1);
    expect(volume(mesh)).toBeCloseTo(exact, 10);
    expect(
      flux(
        mesh,
        [...mesh.sets.values()].flatMap(({ facets }) => facets),
      ),
    ).toBeCloseTo(exact, 10);
  });

  test("fills die C, with nodes on its outline and a row at each break", () => {
    const mesh = dogbone({ divisions: cut([2, 26, 1]), cell });
    expectSound(mesh, { axis: { x: 0 }, waist: { y: 0 }, grip: { y: 57.5 }, midplane: { z: 0 } });
    expect(bounds(mesh).max).toEqual(cut([12.5, 57.5, 1.25]));
    for (const [x, y] of pointsOf(mesh, "edge")) {
      const misses = [
        x - 3,
        distance([x, y], [17, 16.5]) - 14,
        distance([x, y], [-12.5, breaks[2]]) - 25,
        x - 12.5,
      ];
      expect(misses[breaks.filter((end) => y > end).length]).toBeCloseTo(0, 12);
    }
    for (const y of breaks) expect(select(mesh, { y }).facets.length).toBeGreaterThan(0);
  });

  test.each([1, 2, 3, 4, 5])("makes a usable dogbone of %i rows", (along) => {
    const mesh = dogbone({ divisions: cut([2, along, 1]), cell });
    expect(checkMesh(mesh).mesh).toBe(mesh);
    expect(mesh.cells.length).toBe(2 * along * unitBox(cell, 1).cells.length);
  });
});

test("the dogbone's area tends to that of the true outline", () => {
  const underArc = (radius) => (radius ** 2 / 2) * (turn + Math.sin(turn) * Math.cos(turn));
  const arcs = 17 * (breaks[1] - breaks[0]) - underArc(14) - 12.5 * (breaks[2] - breaks[1]) + underArc(25);
  const exact = 3 * 16.5 + arcs + 12.5 * (57.5 - breaks[2]);
  expect(volume(dogbone({ divisions: [1, 200], cell: "quad9" }))).toBeCloseTo(exact, 6);
  expectClose(breaks, [16.5, 25.657, 42.01], 1e-3);
});

test("refinement does not flatten tetrahedra", () => {
  const worst = (mesh) =>
    Math.min(
      ...range(mesh.cells.length).map((cell) => {
        const points = cellPoints(mesh, cell);
        return (
          volume(mesh, [cell]) / Math.max(...points.flatMap((a) => points.map((b) => distance(a, b)))) ** 3
        );
      }),
    );
  const once = refine(warpedBox("tet4"));
  expect(worst(refine(once))).toBeGreaterThan(0.999 * worst(once));
});

test("triangles among quadrilaterals refine and elevate together", () => {
  const quads = box({ size: [2, 1], divisions: [2, 1], cell: "quad4" });
  const [a, b, c, d] = quads.cells[1].nodes;
  const cells = [quads.cells[0], { type: "tri3", nodes: [a, b, c] }, { type: "tri3", nodes: [a, c, d] }];
  const mesh = elevate(refine({ ...quads, cells, sets: new Map() }));
  expect(allPoints(checkMesh(mesh).mesh).length).toBe(9 * 5);
  expect(mesh.cellLabels).toEqual([1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3]);
});

describe("bad arguments", () => {
  const square = { size: [1, 1], divisions: [2, 2], cell: "quad4" };
  const quarter = { inner: 1, outer: 2, divisions: [2, 2], cell: "quad4" };
  test.each([
    [() => box({ ...square, cell: "quad5" }), /box: cell must be one of tri3, .* not "quad5"/],
    [
      () => box({ ...square, cell: "hex8" }),
      "divisions must be 3 positive whole numbers for hex8 cells, not [2, 2]",
    ],
    [() => box({ ...square, divisions: [2, 1.5] }), "not [2, 1.5]"],
    [() => box({ ...square, divisions: [0, 1] }), "not [0, 1]"],
    [() => box({ ...square, size: [1] }), "size must be 2 numbers"],
    [() => box({ ...square, size: [1, -2] }), "size[1] must be a positive number, not -2"],
    [() => box({ ...square, origin: [0, NaN] }), "origin must be 2 numbers for quad4 cells, not [0, NaN]"],
    [() => box({ ...square, divisions: [1e6, 1e6] }), "1,000,002,000,001 nodes; the limit is 5,000,000"],
    [() => box({ size: [1, 1, 1], divisions: [120, 120, 120], cell: "hex20" }), "7,042,321 nodes"],
    [() => box({ size: [1, 1, 1], divisions: [100, 100, 100], cell: "tet4" }), "6,000,000 cells"],
    [() => box({ ...square, divisions: [1000, 800], cell: "tri10" }), "7,205,401 nodes"],
    [() => ring({ ...quarter, inner: 0 }), "ring: inner must be a positive number, not 0"],
    [() => ring({ ...quarter, outer: 1 }), "outer must be greater than inner (1), not 1"],
    [() => dogbone({ divisions: [1, 1e12], cell: "tri3" }), "the limit is"],
    [
      () => dogbone({ divisions: [1, 4, 1], cell: "hex8", thickness: -1 }),
      "thickness must be a positive number",
    ],
    [() => refine({ ...unitBox("hex8"), coordinates: new Float64Array(3e6) }), "8,000,000 nodes; the limit"],
    [() => elevate({ ...unitBox("hex8"), coordinates: new Float64Array(3e6) }), "8,000,000 nodes; the limit"],
  ])("are named: %#", (make, message) => {
    expect(make).toThrow(MeshError);
    expect(make).toThrow(message);
  });
});
