import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Model } from "isochor";
import { folder, inRepository, run } from "./programs.ts";

/** The block of verification/cases, with this many cells a side. */
export function block(formulation: string, cells: number): Model {
  const model = JSON.parse(
    readFileSync(inRepository(`verification/cases/block-${formulation}.json`), "utf8"),
  );
  model.mesh.box.divisions = [cells, cells, cells];
  return model;
}

/** The same in plane strain, loaded on half of its top. */
export function planeBlock(cells: number): Model {
  return {
    ...block("q1p0", cells),
    mesh: { box: { size: [1, 1], divisions: [cells, cells], cell: "quad4" } },
    analysis: "plane-strain",
    constraints: [
      { on: "xmin", x: 0 },
      { on: "ymin", y: 0 },
      { on: "ymax", x: 0 },
    ],
    loads: [{ on: { x: [0, 0.5], y: 1 }, traction: [0, -200] }],
    probes: { centre: { displacement: [0, 1] } },
  };
}

const CAVITY = `SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1, 1, 1};
Sphere(2) = {0, 0, 0, 0.4};
BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
Physical Volume("rubber") = {3};
Mesh.MeshSizeMin = 0.061;
Mesh.MeshSizeMax = 0.061;
Mesh.ElementOrder = 2;
`;

/** Has Gmsh mesh an octant of a cube with a spherical cavity, and returns the file. */
export function meshCavity(): string {
  writeFileSync(join(folder, "cavity.geo"), CAVITY);
  run("gmsh", ["-3", "cavity.geo", "-o", "cavity.msh"]);
  return join(folder, "cavity.msh");
}

export function stretchedCavity(): Model {
  return {
    mesh: { file: meshCavity() },
    materials: [{ model: "mooney-rivlin", c10: 0.5, c01: 0.1, bulk: 2000 }],
    constraints: [
      { on: { x: 0 }, x: 0 },
      { on: { y: 0 }, y: 0 },
      { on: { z: 0 }, z: 0 },
      { on: { z: 1 }, z: 0.5 },
    ],
  };
}
