import fc from "fast-check";
import { expect, test } from "vitest";
import { assign } from "../dist/assignment.js";
import { analyse, FactorTooLargeError, factor } from "../dist/index.js";
import { assembled, build, dominant, forEachEntry, gridCells, randomFrom } from "./systems.ts";

/** The entries of L, from the elimination game played on sets. */
function entriesOfFactor(matrix, order) {
  const position = new Int32Array(matrix.size);
  for (const [place, j] of order.entries()) position[j] = place;
  const later = Array.from(order, () => new Set());
  forEachEntry(matrix, (i, j) => position[i] > position[j] && later[position[j]].add(position[i]));
  for (const rows of later) {
    const next = Math.min(...rows);
    for (const row of rows) if (row !== next) later[next].add(row);
  }
  return later.reduce((sum, rows) => sum + rows.size + 1, 0);
}

test("the order is a repeatable permutation, and the factor has room for its fill", () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(400), fc.nat(3), (seed, size, density) => {
      const matrix = dominant(randomFrom(seed), size, density, true);
      const { order, factorEntries } = analyse(matrix);
      expect([...order.toSorted()]).toEqual([...order.keys()]);
      expect(analyse(matrix).order).toEqual(order);
      expect(factorEntries).toBeGreaterThanOrEqual(entriesOfFactor(matrix, order));
    }),
  );
});

test("a dense matrix has the textbook counts", () => {
  const n = 200;
  const full = (symmetric) =>
    analyse(
      build(n, symmetric, (add) => {
        for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) add(i, j, 1);
      }),
    );
  expect(full(true).factorEntries).toBe((n * (n + 1)) / 2);
  expect(full(false)).toMatchObject({ factorEntries: n * n, flops: (4 * n ** 3 - 3 * n ** 2 - n) / 6 });
});

/** Nested dissection of a grid of nodes by its middle planes. */
function geometricOrder(counts) {
  const strides = counts.map((_, axis) =>
    counts.slice(0, axis).reduce((stride, count) => stride * (count + 1), 1),
  );
  const dissect = (nodes) => {
    if (nodes.length <= 1) return nodes;
    const along = (axis) => (node) => Math.floor(node / strides[axis]) % (counts[axis] + 1);
    const spans = counts.map((_, axis) => along(axis)(nodes.at(-1)) - along(axis)(nodes[0]));
    const place = along(spans.indexOf(Math.max(...spans)));
    const middle = (place(nodes[0]) + place(nodes.at(-1))) >> 1;
    const side = (sign) => nodes.filter((node) => Math.sign(place(node) - middle) === sign);
    return [...dissect(side(-1)), ...dissect(side(1)), ...side(0)];
  };
  return dissect([...new Array(gridCells(counts).nodes).keys()]);
}

test.each([[[62, 62]], [[14, 14, 14]]])(
  "on a %j grid the fill is within a tenth of geometric dissection's",
  (counts) => {
    const matrix = assembled(randomFrom(1), gridCells(counts), { fields: 1 });
    const ours = entriesOfFactor(matrix, analyse(matrix).order);
    expect(ours).toBeLessThan(1.1 * entriesOfFactor(matrix, geometricOrder(counts)));
  },
);

test("cell pressures add no fill", () => {
  const grid = gridCells([6, 6, 5]);
  const plain = assembled(randomFrom(1), grid);
  const mixed = assembled(randomFrom(1), grid, { pressures: 4 });
  const { order } = analyse(mixed);
  const added =
    entriesOfFactor(mixed, order) -
    entriesOfFactor(
      plain,
      order.filter((j) => j < plain.size),
    );
  // Each adds its diagonal entry and its 24 neighbours.
  expect(added).toBe(25 * 4 * grid.cells.length);
});

test("a factor beyond 4 GiB is refused with its estimate", () => {
  const matrix = dominant(randomFrom(1), 90_000, 4, false);
  const analysis = analyse(matrix);
  expect(analysis.bytes.double).toBeGreaterThan(2 ** 32);
  expect(() => factor(analysis, matrix.values)).toThrow(FactorTooLargeError);
  expect(() => factor(analysis, matrix.values)).toThrow(
    expect.objectContaining({ bytes: analysis.bytes.double }),
  );
});

test("the assignment's prices prove it the cheapest", () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(60), (seed, size) => {
      const random = randomFrom(seed);
      const costs = build(size, false, (add) => {
        for (const [j, i] of random.permutation(size).entries()) add(i, j, 5 * random());
        for (let k = 0; k < 3 * size; k++) add(random.below(size), random.below(size), 5 * random());
      });
      const { rowOf, rowPrice, columnPrice } = assign(costs, costs.values);
      let [leastSlack, tight] = [0, 0];
      forEachEntry(costs, (i, j, cost) => {
        const slack = cost - rowPrice[i] - columnPrice[j];
        leastSlack = Math.min(leastSlack, slack);
        if (rowOf[j] === i && slack < 1e-12) tight++;
      });
      expect([tight, new Set(rowOf).size]).toEqual([size, size]);
      expect(leastSlack).toBeGreaterThan(-1e-12);
    }),
  );
});
