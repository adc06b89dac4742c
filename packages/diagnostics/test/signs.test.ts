import { box, quadrature, referenceCell } from "@isochor/mesh";
import { expect, test } from "vitest";
import { measureSigns, observedRate, smoothPressure } from "../src/index.ts";

const SIDE = 12;
const grid = (cell) => box({ size: [1, 1], divisions: [SIDE, SIDE], cell });
const parity = (x, y) => (-1) ** (Math.floor(SIDE * x) + Math.floor(SIDE * y));

/** The signs of made-up fields: functions of position for the stress, the displacement and the gradient of its x. */
function signsOf(
  cell,
  { stress = () => [0, 0, 0, 1, 0, 0], displacement = () => [0, 0], gradient = () => [0.01, 0], parts },
) {
  const mesh = grid(cell);
  const reference = referenceCell(cell);
  const { points, weights } = quadrature(reference.shape, 2 * reference.order);
  const at = (node) => [...mesh.coordinates.subarray(2 * node, 2 * node + 2)];
  const positions = mesh.cells.flatMap(({ nodes }) =>
    points.map((xi) =>
      [0, 1].map((i) => reference.values(xi).reduce((sum, N, a) => sum + N * at(nodes[a])[i], 0)),
    ),
  );
  const samples = {
    start: Int32Array.from({ length: mesh.cells.length + 1 }, (_, k) => k * points.length),
    volume: Float64Array.from(positions, (_, q) => weights[q % points.length] / (4 * SIDE ** 2)),
    coordinates: Float64Array.from(positions.flat()),
    deformation: Float64Array.from(
      positions.map(([x, y]) => gradient(x, y)).flatMap(([a, b]) => [1 + a, b, 0, 0, 1, 0, 0, 0, 1]),
    ),
    stress: Float64Array.from(positions.flatMap(([x, y]) => stress(x, y))),
  };
  const nodal = Float64Array.from(
    { length: mesh.coordinates.length },
    (_, k) => displacement(...at(k >> 1))[k % 2],
  );
  return measureSigns({ mesh, parts: parts ?? [[...mesh.cells.keys()]], displacement: nodal, samples });
}

/** With a shear stress whose deviator has the norm 1. */
const withPressure = (pressure) => (x, y) => [...Array(3).fill(-pressure(x, y)), Math.SQRT1_2, 0, 0];

test("a checkerboard is measured at its amplitude, and a smooth pressure not at all", () => {
  expect(signsOf("quad4", { stress: withPressure((x, y) => 0.7 * parity(x, y)) }).checkerboard).toBeCloseTo(
    0.7,
    10,
  );
  expect(signsOf("quad4", { stress: withPressure((x, y) => Math.sin(3 * x) + y * y) }).checkerboard).toBe(0);
});

test("a jump between materials is no checkerboard", () => {
  const stress = withPressure((_, y) => 5 * (-1) ** Math.floor(SIDE * y));
  const layers = [0, 1].map((odd) =>
    [...grid("quad4").cells.keys()].filter((cell) => Math.floor(cell / SIDE) % 2 === odd),
  );
  expect(signsOf("quad4", { stress, parts: layers }).checkerboard).toBeLessThan(1e-12);
});

test("a slope of the pressure is noise in a linear cell, but not in a quadratic one", () => {
  const stress = withPressure((x) => ((SIDE * x) % 1) - 0.5);
  expect(signsOf("quad4", { stress }).pressureNoise).toBeCloseTo(Math.sqrt(1 / 12), 10);
  expect(signsOf("quad9", { stress }).pressureNoise).toBeLessThan(1e-10);
});

test("a zigzag of the nodes is hourglassing, and bending is not", () => {
  const gradient = 0.01;
  const green = gradient + gradient ** 2 / 2;
  const zigzag = (x, y) => [gradient * x + 1e-4 * (-1) ** Math.round(SIDE * (x + y)), 0];
  expect(signsOf("quad4", { gradient: () => [gradient, 0], displacement: zigzag }).hourglass).toBeCloseTo(
    (1e-4 * 2 * SIDE) / green,
    8,
  );
  const bent = (x, y) => [gradient * x + 1e-4 * x * y, 0];
  const meanGradient = (x, y) => [gradient + 1e-4 * y, 1e-4 * x];
  expect(signsOf("quad4", { gradient: meanGradient, displacement: bent }).hourglass).toBe(0);
});

test("smoothing takes out a checkerboard, and leaves a linear pressure inside the body", () => {
  const mesh = grid("quad4");
  const centre = (cell) => [(cell % SIDE) + 0.5, Math.floor(cell / SIDE) + 0.5].map((x) => x / SIDE);
  const pressures = (f) => Float64Array.from(mesh.cells, (_, cell) => f(...centre(cell)));
  expect([
    ...smoothPressure(
      mesh,
      pressures((x, y) => 2 + parity(x, y)),
    ),
  ]).toEqual(mesh.cells.map(() => 2));
  const smoothed = smoothPressure(
    mesh,
    pressures((x, y) => 3 * x - y + parity(x, y)),
  );
  for (const [cell, value] of smoothed.entries()) {
    const [x, y] = centre(cell);
    if (Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) < 0.4) expect(value).toBeCloseTo(3 * x - y, 12);
  }
});

test("the observed rate is that of the last two points", () => {
  expect(
    observedRate([
      { x: 1, y: 9 },
      { x: 0.5, y: 0.25 },
      { x: 0.25, y: 0.0625 },
    ]),
  ).toBeCloseTo(2, 12);
});
