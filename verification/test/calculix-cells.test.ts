import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { quadrature, select } from "@isochor/mesh";
import { displacement } from "@isochor/penalty";
import { solve } from "isochor";
import { expect, onTestFinished, test } from "vitest";

// Large, because CalculiX takes a residual under 1e-6 for zero, whatever the units.
const [mu, bulk] = [1e6, 1e7];
/** Of the top of the tetrahedra, while the far end of the bricks is held. */
const [x, y, z] = [0.2, 0.3, 0.4];

/** A wedge has one point (C3D6) or three (C3D15) in its triangle, on each of the usual levels. */
function ruleOfCalculix({ shape, order }) {
  if (shape !== "wedge") return quadrature(shape, shape === "tetrahedron" ? order : 2 * order);
  const [across, along] = [quadrature("triangle", order), quadrature("line", 2 * order)];
  return {
    points: along.points.flatMap((level) => across.points.map((point) => [...point, ...level])),
    weights: along.weights.flatMap((weight) => across.weights.map((own) => own * weight)),
  };
}

const likeCalculix = {
  ...displacement(),
  element: (setting) => ({ ...displacement().element(setting), quadrature: ruleOfCalculix(setting.cell) }),
};

function deckOf(mesh) {
  const { coordinates, cells } = mesh;
  const nodes = Array.from({ length: coordinates.length / 3 }, (_, k) => [
    ...coordinates.subarray(3 * k, 3 * k + 3),
  ]);
  return [
    "*NODE, NSET=ALL",
    ...nodes.map((at, k) => `${k + 1}, ${at.map((value) => value.toFixed(12))}`),
    ...cells.flatMap(({ nodes: own }, k) => [
      `*ELEMENT, TYPE=C3D${own.length}, ELSET=RUBBER`,
      // A line holds 16 numbers at most.
      `${[k, ...own].map((number) => number + 1)}`.replace(/^(\d+,){16}/, "$&\n"),
    ]),
    `*MATERIAL, NAME=RUBBER\n*HYPERELASTIC, NEO HOOKE\n${mu / 2}, ${(2 / bulk).toExponential(1)}`,
    "*SOLID SECTION, ELSET=RUBBER, MATERIAL=RUBBER\n*BOUNDARY",
    ...select(mesh, { x: 2 }).nodes.map((node) => `${node + 1}, 1, 3`),
    "*STEP, NLGEOM\n*CONTROLS, PARAMETERS=FIELD\n1e-8, 1e-8\n*CONTROLS, PARAMETERS=TIME INCREMENTATION\n50, 50, 50, 100",
    "*STATIC, DIRECT\n0.25, 1\n*BOUNDARY",
    ...select(mesh, { z: 2 }).nodes.flatMap((node) =>
      [x, y, z].map((by, d) => `${node + 1}, ${d + 1}, ${d + 1}, ${by}`),
    ),
    "*NODE PRINT, NSET=ALL, FREQUENCY=1000\nU\n*END STEP\n",
  ].join("\n");
}

test.skipIf(spawnSync("ccx", ["-v"]).error).for(["step-linear", "step-serendipity"])(
  "with its quadrature, displacement is CalculiX on the bricks, wedges and tetrahedra of %s",
  async (name) => {
    const { state } = await solve({
      mesh: { file: fileURLToPath(new URL(`../cases/meshes/${name}.msh`, import.meta.url)) },
      formulation: likeCalculix,
      materials: [{ model: "neo-hooke", mu, bulk }],
      constraints: [
        { on: { x: 2 }, x: 0, y: 0, z: 0 },
        { on: { z: 2 }, x, y, z },
      ],
      steps: 4,
    });

    const cwd = mkdtempSync(join(tmpdir(), "isochor-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    writeFileSync(join(cwd, "step.inp"), deckOf(state.mesh));
    execFileSync("ccx", ["step"], { cwd });
    const table = readFileSync(join(cwd, "step.dat"), "utf8")
      .split(/displacements.*/)
      .at(-1);
    const theirs = table
      .trim()
      .split("\n")
      .flatMap((row) => row.trim().split(/ +/).slice(1).map(Number));
    const largest = Math.max(...theirs.map(Math.abs));
    expect(theirs).toHaveLength(state.displacement.length);
    expect(Math.max(...theirs.map((u, k) => Math.abs(state.displacement[k] - u))) / largest).toBeLessThan(
      1e-6,
    );
  },
);
