import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fastMatrix } from "../dist/index.js";
import { startTeam } from "../dist/node/index.js";
import { dominant, randomFrom, relativeError, times } from "./systems.ts";

function product(matrix, x, options) {
  const fast = fastMatrix(matrix, options);
  fast.values.fill(7);
  fast.clear();
  for (const [k, value] of matrix.values.entries()) fast.values[k] += value;
  const out = x.slice();
  fast.multiply(out, out);
  fast.dispose();
  return out;
}

test("a product is the sum over the entries", () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: 1, max: 60 }), fc.boolean(), (seed, size, symmetric) => {
      const random = randomFrom(seed);
      const matrix = dominant(random, size, 3, symmetric);
      const x = Float64Array.from({ length: size }, (_, i) => Math.sin(seed + i) + 2);
      expect(relativeError(product(matrix, x), times(matrix, x))).toBeLessThan(1e-14);
    }),
  );
});

test.for([true, false])("a matrix in parts gives the same bits with a team (symmetric: %s)", (symmetric) => {
  const matrix = dominant(randomFrom(1), 30_000, 12, symmetric);
  const x = Float64Array.from({ length: matrix.size }, (_, i) => Math.sin(i));
  const alone = product(matrix, x);
  expect(matrix.values.length).toBeGreaterThan(200_000);
  expect(relativeError(alone, times(matrix, x))).toBeLessThan(1e-14);
  const team = startTeam({ size: 3 });
  expect(product(matrix, x, { team })).toEqual(alone);
  team.close();
});

test("an analysis detaches no buffer, which would slow every typed array in the program", () => {
  const program = `
    import { analyse, fromTriplets } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url))};
    const rows = Array.from({ length: 50000 }, (_, i) => i);
    analyse(fromTriplets({ size: rows.length, symmetric: true, rows, columns: rows.map((i) => i >> 1), values: rows }));
`;
  const flags = ["--trace-protector-invalidation", "--input-type=module", "-e"];
  const trace = (text) => execFileSync(process.execPath, [...flags, text], { encoding: "utf8" });
  expect(trace("structuredClone(0, { transfer: [new ArrayBuffer(8)] })")).toContain("ArrayBufferDetaching");
  expect(trace(program)).not.toContain("ArrayBufferDetaching");
});
