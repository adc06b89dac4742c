import fc from "fast-check";
import { expect, test } from "vitest";
import { MOST_LINKED, readLink, writeLink } from "../src/state/link.ts";
import { DEFAULTS } from "../src/state/state.ts";

const bytesOf = (text) => new TextEncoder().encode(text);

test("a link gives its state back", () => {
  const files = fc.array(fc.record({ name: fc.string({ unit: "grapheme" }), bytes: fc.uint8Array() }), {
    maxLength: 3,
  });
  const changes = fc.record({
    files,
    energy: fc.string({ unit: "grapheme" }),
    bulk: fc.constantFrom(null, 0, 2.25),
    smooth: fc.boolean(),
    cells: fc.subarray(["linear", "linear simplex"]),
  });
  fc.assert(
    fc.property(changes, (changed) => {
      const state = { ...DEFAULTS, ...changed };
      expect(readLink(new URL(writeLink(state), "http://127.0.0.1/").hash)).toEqual({ state });
    }),
  );
});

// Links that people have kept must go on meaning this, whatever the app later opens on.
test("a link of version 1 opens whole", () => {
  const link =
    '#v=1&page=model&formulations=sri,q1p0&bulk=2.5&step=3&files=[{"name":"a.yaml","bytes":"S7RSMAQA"}]';
  expect(readLink(link)).toEqual({
    state: {
      page: "model",
      formulations: ["sri", "q1p0"],
      cells: ["linear", "quadratic"],
      problem: "cylinder-plane-strain",
      ...{ bulk: 2.5, size: 1, distortion: 0, load: 1 },
      files: [{ name: "a.yaml", bytes: bytesOf("a: 1") }],
      ...{ field: "pressure", smooth: false, outline: true, step: 3, camera: null },
      ...{ study: "bulk", suites: [] },
      ...{
        tests: [],
        law: "ogden",
        terms: null,
        energy: "a*(I1 - 3) + b*(I1 - 3)^3 + c*log(I2/3)",
        residuals: "absolute",
      },
    },
  });
});

test("a damaged link keeps what it can, and names the rest", () => {
  const whole = writeLink({ ...DEFAULTS, load: 0.5, files: [{ name: "a", bytes: bytesOf("some model") }] });
  expect(readLink(`${whole.slice(0, -12)}&size=900`)).toEqual({
    state: { ...DEFAULTS, load: 0.5 },
    fault: expect.stringMatching(/size and files could not be read/),
  });
  expect(readLink("#v=2&load=0.5").fault).toMatch(/later Isochor/);
});

test("files past the limit are neither written nor read", () => {
  const half = { name: "a", bytes: new Uint8Array(MOST_LINKED / 2 + 1) };
  expect(readLink(writeLink({ ...DEFAULTS, files: [half, half] }))).toEqual({
    state: DEFAULTS,
    fault: expect.stringMatching(/too large/),
  });
  const one = new URLSearchParams(writeLink({ ...DEFAULTS, files: [half] })).get("files").slice(1, -1);
  expect(readLink(`#files=[${one}]`).fault).toBeUndefined();
  expect(readLink(`#files=[${one},${one}]`).fault).toMatch(/files could not be read/);
});
