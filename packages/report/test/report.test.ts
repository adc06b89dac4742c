import { compare } from "isochor";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { renderReport } from "../src/index.ts";
import { visibleFaces } from "../src/projection.ts";

const hostile = `<img src=x onerror="alert(1)"> & '</svg>`;
const comparison = await compare(
  {
    title: hostile,
    mesh: { box: { size: [1, 1, 1], divisions: [2, 2, 2], cell: "hex8" } },
    materials: [{ model: "neo-hooke", mu: 1, bulk: 5000 }],
    constraints: [{ on: "zmin", x: 0, y: 0, z: 0 }],
    loads: [{ on: "zmax", traction: [0, 0, -0.3] }],
    steps: 2,
    probes: { [hostile]: { displacement: [1, 1, 1] } },
  },
  { formulations: ["displacement", "q1p0", "plane-stress"] },
);
const text = renderReport(comparison);
const { document } = parseHTML(text);
const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent.trim());

test("the report has a row, a curve and a shape for each run", () => {
  expect(texts("tbody th")).toEqual(["displacement", "q1p0"]);
  expect(texts("tbody .verdict")).toEqual(["locks", "ok, but coarse"]);
  expect(texts(".columns svg path title")).toEqual(["displacement on hex8", "q1p0 on hex8"]);
  // Three sides of the cube face the camera.
  expect(document.querySelectorAll(".gallery .cells path")).toHaveLength(2 * 3 * 4);
  expect(texts(".aside")).toEqual(["Skipped plane-stress: it does plane stress only."]);
});

test("a long label has room beside its curve", () => {
  const formulation = "augmented-lagrangian-with-a-long-name";
  const runs = [{ ...comparison.runs[0], formulation }];
  const plot = parseHTML(renderReport({ ...comparison, runs })).document.querySelector(
    '[aria-label="Load curves"]',
  );
  const label = [...plot.querySelectorAll("text")].find((text) => text.textContent === formulation);
  const left = Number.parseFloat(label.getAttribute("transform").replace("translate(", ""));
  expect(plot.getAttribute("width") - left).toBeGreaterThan(6.5 * formulation.length);
});

test("the cube is drawn from above", () => {
  const faces = visibleFaces(comparison.runs[1].shape, 0);
  expect(faces.filter(({ cell }) => cell >= 4)).toHaveLength(4 + 2 + 2);
});

test("users' names stay text", () => {
  expect(document.querySelectorAll("img, script")).toHaveLength(0);
  expect(texts("h2")).toEqual([hostile]);
  expect(texts("svg text")).toContain(`${hostile} z`);
});

test("it fetches nothing, and shows no NaN", () => {
  expect(text).not.toMatch(/(src|href)="(?!#|data:)|url\(|@import|NaN|undefined/);
});
