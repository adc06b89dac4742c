// Model files that the app writes for its user.
import { describeMesh, readMesh } from "@isochor/io";
import { bounds } from "@isochor/mesh";
import type { Benchmark } from "isochor";
import { Document, isMap, isPair, visit } from "yaml";
import type { NamedFile } from "../state/state.ts";

function yamlOf(model: object, comment: string): string {
  const document = new Document(model, { aliasDuplicateObjects: false });
  document.commentBefore = comment.replace(/^/gm, " ");
  // Each entry of a list or a table stands on one line.
  visit(document, {
    Collection(_, node, path) {
      node.flow = path.filter((above) => !isPair(above)).length > 2 || (!isMap(node) && path.length > 3);
    },
  });
  return document.toString({ lineWidth: 0 });
}

/** The file for which `isochor solve` gives one run's numbers. The benchmark has that run's mesh alone. */
export function modelTextTask({
  benchmark,
  formulation,
}: {
  benchmark: Benchmark;
  formulation: string;
}): string {
  const { title, description, meshes, model } = benchmark;
  const { formulation: own, ...rest } = model;
  const chosen = typeof own === "object" && own.name === formulation ? own : formulation;
  return yamlOf(
    { title, mesh: meshes[0], formulation: chosen, ...rest },
    description.replace(/(.{70,}?) /g, "$1\n"),
  );
}

/** A model to start from, for a mesh that came alone. */
export function starterFor({ name, bytes }: NamedFile): string {
  const mesh = readMesh(bytes, { name });
  const { min, max } = bounds(mesh);
  const axes = [..."xyz"].slice(0, mesh.dimension);
  const sets = describeMesh(bytes, { name }).sets.map((set) => JSON.stringify(set.name));
  const size = Math.max(...max.map((high, axis) => high - min[axis]));
  const model = {
    mesh: { file: name },
    analysis: mesh.dimension === 3 ? "3d" : "plane-strain",
    materials: [{ model: "neo-hooke", mu: 1, bulk: 5000 }],
    constraints: [
      {
        on: { y: [min[1] - size, min[1] + 0.1 * (max[1] - min[1])].map(short) },
        ...Object.fromEntries(axes.map((axis) => [axis, 0])),
      },
    ],
    loads: [{ bodyForce: axes.map((axis) => (axis === "y" ? short(-0.2 / size) : 0)) }],
    steps: 4,
  };
  const named =
    sets.length > 0 ? `Its sets, for "on": ${sets.join(", ")}` : 'It has no sets, so give ranges in "on".';
  return yamlOf(model, `A start: the mesh is held at its lowest tenth, and sags under its weight.\n${named}`);
}

function short(value: number): number {
  return Number(value.toPrecision(4));
}
