import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { renderReport } from "../src/index.ts";

/** A sweep over `count` loads and two cases, in which the probe is the load, doubled in the second case. */
function sweepOf(count, name = "plain", fails = () => false) {
  const loads = Array.from({ length: count }, (_, k) => k + 1);
  const cases = [name, "doubled"];
  const runs = cases.flatMap((label, k) =>
    loads.map((load) => ({
      run: k * count + load,
      values: { [`${name} axis`]: label, load },
      status: fails(load) ? "diverged" : "converged",
      message: fails(load) ? `${name} stopped` : undefined,
      probes: { [name]: [(k + 1) * load] },
      findings: [],
      warnings: [`${name} at ${load}`],
    })),
  );
  return {
    title: name,
    version: "1.0.0",
    axes: [
      { name: `${name} axis`, values: cases },
      { name: "load", values: loads },
    ],
    quantities: [{ name, probe: name, component: 0, negligible: false }],
    counts: { runs: runs.length, converged: runs.length, diverged: 0, invalid: 0, crashed: 0, reused: 0 },
    runs,
  };
}

test("each converged run is a dot at its value, and one that stopped short is none", () => {
  const { document } = parseHTML(renderReport({ sweep: sweepOf(3, "plain", (load) => load === 2) }));
  const heights = [...document.querySelectorAll("svg circle")].map((dot) => Number(dot.getAttribute("cy")));
  const shares = heights.map((y) => (y - heights[0]) / (heights[3] - heights[0]));
  expect(shares).toEqual([1, 3, 2, 6].map((value) => expect.closeTo((value - 1) / 5, 9)));
  expect(document.querySelector(".warning").textContent).toBe("Runs 2, 5. plain stopped");
});

test("names stay text", () => {
  const name = '"><b>&lt;</svg>';
  const { document } = parseHTML(renderReport({ sweep: sweepOf(3, name, (load) => load === 2) }));
  expect(document.querySelector("b")).toBeNull();
  expect(document.querySelector("h2").textContent).toBe(name);
  expect(document.querySelector("svg").textContent).toContain(name);
});

test("the page does not grow with the runs", () => {
  const [some, many] = [1000, 10_000].map((count) => renderReport({ sweep: sweepOf(count) }));
  expect(many.length / some.length).toBeLessThan(1.05);
  expect(many).toContain("the first 500 runs of 20000");
});
