import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyse, factor, fromTriplets, SingularMatrixError } from "../dist/index.js";
import {
  assembled,
  backwardError,
  build,
  congruent,
  dominant,
  forEachEntry,
  gridCells,
  randomFrom,
  relativeError,
  rescaled,
  times,
} from "./systems.ts";

const randoms = fc.nat().map(randomFrom);
const sizes = fc.integer({ min: 0, max: 400 });
const densities = fc.integer({ min: 0, max: 5 });
const forAll = (...parts) => fc.assert(fc.property(...parts), { numRuns: 30 });
const factorise = (matrix, options) => factor(analyse(matrix), matrix.values, options);
const matchAndFactorise = (matrix, options) =>
  factor(analyse(matrix, { values: matrix.values }), matrix.values, options);

function expectSolves(matrix, made, random, tolerance = 1e-10) {
  const exact = random.vector(matrix.size);
  const b = times(matrix, exact);
  const x = made.solve(b);
  expect(backwardError(matrix, x, b)).toBeLessThan(1e-14);
  expect(relativeError(x, exact)).toBeLessThan(tolerance);
}

describe.each([
  ["double", 1e-13],
  ["single", 3e-5],
])("in %s precision", (precision, roundOff) => {
  function expectExactFactor(matrix, random) {
    const made = factorise(matrix, { precision });
    const b = random.vector(matrix.size);
    expect(made.perturbedPivots).toBe(0);
    expect(backwardError(matrix, made.apply(b), b)).toBeLessThan(roundOff);
    expectSolves(matrix, made, random);
    return made;
  }

  test("a dominant matrix needs no refinement, and has the inertia of its diagonal", () =>
    forAll(randoms, sizes, densities, fc.nat(400), (random, size, density, negatives) => {
      const matrix = dominant(random, size, density, true, (i) => (i < negatives ? -1 : 1));
      const negative = Math.min(size, negatives);
      expect(expectExactFactor(matrix, random).inertia).toEqual({
        positive: size - negative,
        negative,
        zero: 0,
      });
    }));

  test("so does one with an unsymmetric pattern", () =>
    forAll(randoms, sizes, densities, (random, size, density) => {
      expectExactFactor(dominant(random, size, density, false), random);
    }));

  test.each([
    [[9, 8, 7], 1, 3],
    [[4, 3, 4], 2, 3],
    [[50, 41], 1, 2],
    [[700], 1, 1],
  ])("a grid of %j cells of degree %i", (counts, degree, fields) => {
    const random = randomFrom(1);
    for (const skew of [0, 0.001]) {
      expectExactFactor(assembled(random, gridCells(counts, degree), { fields, skew }), random);
    }
  });

  test("dense rows and columns", () => {
    const size = 3000;
    const matrix = build(size, true, (add) => {
      for (let i = 0; i < size; i++) add(i, i, i < 3 ? 2 * size : 4);
      for (let i = 3; i < size; i++) for (let hub = 0; hub < 3; hub++) add(i, hub, Math.sin(i + hub));
    });
    expect(analyse(matrix).factorEntries).toBeLessThan(4.1 * size);
    expectExactFactor(matrix, randomFrom(2));
  });

  test("pivoting makes a dense matrix with a zero diagonal stable", () =>
    forAll(randoms, fc.integer({ min: 2, max: 120 }), fc.boolean(), (random, size, symmetric) => {
      const matrix = build(size, symmetric, (add) => {
        for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) if (i !== j) add(i, j, random());
      });
      const b = random.vector(size);
      expect(backwardError(matrix, factorise(matrix, { precision }).apply(b), b)).toBeLessThan(roundOff);
    }));

  test("an indefinite matrix has the inertia it was built with", () =>
    forAll(randoms, fc.nat(150), fc.nat(100), fc.nat(3), (random, count, pairs, density) => {
      const signs = Array.from({ length: count }, () => (random() < 0 ? -1 : 1));
      const { matrix, inertia } = congruent(random, signs, pairs, density);
      const made = matchAndFactorise(matrix, { precision });
      expect(made.inertia).toEqual(inertia);
      expectSolves(matrix, made, random);
    }));

  test("a dominant matrix is solved with its rows shuffled and wildly scaled", () =>
    forAll(randoms, sizes, densities, (random, size, density) => {
      const place = random.permutation(size);
      const shuffled = build(size, false, (add) =>
        forEachEntry(dominant(random, size, density, false), (i, j, value) => add(place[i], j, value)),
      );
      const [rows, columns] = [0, 1].map(() => random.vector(size).map((power) => 10 ** (6 * power)));
      const exact = random.vector(size);
      const b = times(shuffled, exact).map((entry, i) => entry * rows[i]);
      const x = matchAndFactorise(rescaled(shuffled, rows, columns), { precision }).solve(b);
      expect(
        relativeError(
          x.map((entry, j) => entry * columns[j]),
          exact,
        ),
      ).toBeLessThan(1e-6);
    }));

  test("an inconsistent singular system is refused", () =>
    forAll(
      randoms,
      fc.integer({ min: 1, max: 150 }),
      fc.nat(40),
      fc.boolean(),
      (random, count, pairs, match) => {
        const signs = Array.from({ length: count }, (_, i) => (i === 0 ? 0 : random.below(3) - 1));
        const { matrix } = congruent(random, signs, pairs, 3);
        const made = (match ? matchAndFactorise : factorise)(matrix, { precision });
        expect(() => made.solve(random.vector(matrix.size))).toThrow(SingularMatrixError);
      },
    ));

  test("loads and matrices far outside the range of f32", () => {
    const random = randomFrom(3);
    for (const [stiffness, load] of [
      [1e-150, 1e-200],
      [1e150, 1e200],
      [1e100, 1e-100],
    ]) {
      const matrix = dominant(random, 50, 3, true);
      matrix.values = matrix.values.map((value) => value * stiffness);
      const b = random.vector(50).map((value) => value * load);
      expect(backwardError(matrix, factorise(matrix, { precision }).solve(b), b)).toBeLessThan(1e-14);
    }
  });
});

describe("saddle-point systems", () => {
  const grid = gridCells([6, 5, 5]);
  const displacements = 3 * grid.nodes;
  const inertia = { positive: displacements, negative: 2 * grid.cells.length, zero: 0 };

  test("cell pressures are condensed unperturbed, in any units", () => {
    const random = randomFrom(4);
    const plain = assembled(random, grid, { pressures: 2, compliance: 1e-8 });
    const exact = random.vector(plain.size);
    for (const [ofDisplacement, ofPressure] of [
      [1, 1],
      [1e4, 1e-7],
      [1e-6, 1e5],
    ]) {
      const unit = exact.map((_, i) => (i < displacements ? ofDisplacement : ofPressure));
      const made = factorise(rescaled(plain, unit));
      expect(made.perturbedPivots).toBe(0);
      expect(made.inertia).toEqual(inertia);
      const b = times(plain, exact).map((entry, i) => entry * unit[i]);
      expect(
        relativeError(
          made.apply(b).map((entry, i) => entry * unit[i]),
          exact,
        ),
      ).toBeLessThan(1e-4);
      expect(
        relativeError(
          made.solve(b).map((entry, i) => entry * unit[i]),
          exact,
        ),
      ).toBeLessThan(1e-10);
    }
  });

  test("a shift changes the factor but not the answer", () => {
    const random = randomFrom(5);
    const matrix = assembled(random, grid, { pressures: 2 });
    const shift = new Float64Array(matrix.size).fill(-1e-3, displacements);
    const made = factorise(matrix, { shift });
    const shifted = assembled(randomFrom(5), grid, { pressures: 2, compliance: 1e-3 });
    const b = random.vector(matrix.size);
    expect(backwardError(shifted, made.apply(b), b)).toBeLessThan(1e-12);
    expect(made.perturbedPivots).toBe(0);
    expectSolves(matrix, made, random);
  });

  test.each([factorise, matchAndFactorise])("a zero block with no shift (%#)", (make) => {
    const random = randomFrom(6);
    const matrix = assembled(random, grid, { pressures: 2 });
    const made = make(matrix);
    expect(made.inertia).toEqual(inertia);
    expectSolves(matrix, made, random);
  });

  test("a continuous pressure with a zero diagonal needs neither shift nor matching", () => {
    const random = randomFrom(10);
    const quadratic = gridCells([3, 3, 3], 2);
    const linear = gridCells([3, 3, 3]);
    const block = assembled(random, quadratic);
    const matrix = build(block.size + linear.nodes, true, (add) => {
      forEachEntry(block, (i, j, value) => i >= j && add(i, j, value));
      for (const [c, cell] of linear.cells.entries()) {
        for (const p of cell) {
          for (const q of cell) add(block.size + p, block.size + q, 0);
          for (const node of quadratic.cells[c])
            for (const k of [0, 1, 2]) add(block.size + p, 3 * node + k, random());
        }
      }
    });
    const made = factorise(matrix);
    expect(made.perturbedPivots).toBe(0);
    expect(made.inertia).toEqual({ positive: block.size, negative: linear.nodes, zero: 0 });
    expectSolves(matrix, made, random);
  });

  test("random constraints of full rank", () =>
    forAll(randoms, sizes, fc.nat(100), fc.boolean(), (random, size, percent, match) => {
      const constraints = Math.floor((size * percent) / 100);
      const matrix = build(size + constraints, true, (add) => {
        forEachEntry(dominant(random, size, 2, true), (i, j, value) => i >= j && add(i, j, value));
        for (let c = 0; c < constraints; c++) {
          add(size + c, c, 2.1);
          for (let k = 0; k < 2; k++) add(size + c, random.below(size), random());
        }
      });
      const made = (match ? matchAndFactorise : factorise)(matrix);
      expect(made.inertia).toEqual({ positive: size, negative: constraints, zero: 0 });
      expectSolves(matrix, made, random);
    }));
});

describe("singular matrices", () => {
  test("a floating body has one zero eigenvalue for each field", () => {
    const matrix = assembled(randomFrom(7), gridCells([8, 8, 8]), { grounded: false });
    const made = factorise(matrix);
    expect(made.inertia).toEqual({ positive: matrix.size - 3, negative: 0, zero: 3 });
    expect(() => made.solve(new Float64Array(matrix.size))).toThrow(`its rank is ${matrix.size - 3}`);
  });

  test.each([factorise, matchAndFactorise])(
    "the zero eigenvalues it was built with are counted (%#)",
    (make) => {
      // A numerical rank needs a gap, and a few of these have leading blocks that are singular to about round-off.
      const exact = fc.sample(randoms, 200).filter((random) => {
        const signs = Array.from(random.vector(random.below(200)), (draw) =>
          Math.abs(draw) < 0.1 ? 0 : Math.sign(draw),
        );
        const { matrix, inertia } = congruent(random, signs, 0, random.below(4));
        const { positive, zero } = make(matrix).inertia;
        return positive === inertia.positive && zero === inertia.zero;
      });
      expect(exact.length).toBeGreaterThanOrEqual(195);
    },
  );

  test("an unsymmetric matrix with a repeated row is refused", () =>
    forAll(randoms, fc.integer({ min: 2, max: 200 }), fc.boolean(), (random, size, match) => {
      const matrix = build(size, false, (add) =>
        forEachEntry(dominant(random, size, 3, false), (i, j, value) => {
          if (i > 0) add(i, j, value);
          if (i === 1) add(0, j, value);
        }),
      );
      const made = (match ? matchAndFactorise : factorise)(matrix);
      expect(() => made.solve(random.vector(size))).toThrow(SingularMatrixError);
    }));

  test("a matrix with no entries", () => {
    const made = matchAndFactorise(build(5, true, () => {}));
    expect(made.inertia).toEqual({ positive: 0, negative: 0, zero: 5 });
  });
});

test("without a matching, a zero diagonal gives the right inertia or none", () => {
  let refusals = 0;
  for (let seed = 0; seed < 500; seed++) {
    const random = randomFrom(seed);
    const { matrix, inertia } = congruent(random, [...random.vector(50)].map(Math.sign), 80, 3);
    try {
      expect(factorise(matrix).inertia).toEqual(inertia);
    } catch (error) {
      expect(error.message).toContain("analyse needs its values");
      refusals++;
    }
  }
  expect(refusals).toBeLessThan(100);
});

test("a matching that pairs nothing leaves the factor exact", () => {
  const entries = [
    [0, 0, 1],
    [3, 0, 2],
    [3, 3, 1],
    [1, 1, 1],
    [2, 1, 0.1],
    [2, 2, 1],
  ];
  const matrix = build(4, true, (add) => entries.map((entry) => add(...entry)));
  const b = Float64Array.of(1, 2, 3, 4);
  expect(backwardError(matrix, matchAndFactorise(matrix).apply(b), b)).toBeLessThan(1e-15);
});

test("sizes 0 and 1", () => {
  expect(factorise(build(0, true, () => {})).solve(new Float64Array(0))).toHaveLength(0);
  const made = factorise(build(1, true, (add) => add(0, 0, -4)));
  expect([...made.solve(Float64Array.of(2))]).toEqual([-0.5]);
  expect(made.inertia).toEqual({ positive: 0, negative: 1, zero: 0 });
});

test("refactor leaves no trace of the earlier values, shift or loads", () => {
  const random = randomFrom(8);
  const [first, second] = [0, 1].map(() => assembled(random, gridCells([5, 5, 5]), { pressures: 1 }));
  const b = random.vector(first.size);
  const made = factorise(first, { shift: b });
  made.apply(b.map(() => Number.NaN));
  made.refactor(second.values);
  expect(made.apply(b)).toEqual(factorise(second).apply(b));
});

test("the values are copied, and the answer may overwrite the load", () => {
  const matrix = build(1, false, (add) => add(0, 0, 4));
  const made = factorise(matrix);
  matrix.values[0] = 1;
  const b = Float64Array.of(32);
  expect([...made.solve(made.apply(b, b), b)]).toEqual([2]);
});

test("thousands of factors in a row", () => {
  const matrix = dominant(randomFrom(9), 10, 2, true);
  const b = new Float64Array(10).fill(1);
  for (let i = 0; i < 5000; i++) factorise(matrix);
  expect(backwardError(matrix, factorise(matrix).solve(b), b)).toBeLessThan(1e-15);
});

test("the determinant's sign is that of the diagonal and the order of a shuffled triangle", () => {
  const signs = fc.array(fc.constantFrom(-1, 1), { minLength: 2, maxLength: 12 });
  const cases = signs.chain((own) =>
    fc.tuple(fc.constant(own), fc.shuffledSubarray([...own.keys()], { minLength: own.length })),
  );
  fc.assert(
    fc.property(cases, fc.boolean(), ([diagonal, order], matched) => {
      const entries = diagonal.flatMap((sign, i) =>
        diagonal.map((_, j) => [order[i], j, i === j ? sign : i < j ? 0.3 : 0]),
      );
      const [rows, columns, values] = [0, 1, 2].map((k) => entries.map((entry) => entry[k]));
      const matrix = fromTriplets({ size: order.length, symmetric: false, rows, columns, values });
      const inversions = order.flatMap((row, i) => order.slice(i).filter((other) => other < row)).length;
      const lu = factor(analyse(matrix, matched ? { values: matrix.values } : {}), matrix.values);
      expect(lu.determinantSign).toBe(diagonal.reduce((a, b) => a * b, (-1) ** inversions));
    }),
  );
});
