import { analyses } from "@isochor/kernel";
import { cellTypes, type Mesh } from "@isochor/mesh";
import * as z from "zod";
import { ModelError } from "./errors.ts";
import type { Model } from "./model.ts";
import {
  choice,
  expecting,
  faultsOf,
  listOf,
  number,
  object,
  objectWithOneOf,
  positive,
  text,
  wholeNumber,
} from "./values.ts";

const MOST_STEPS = 100_000;
const MOST_FAULTS = 10;

export const pointQuantities = [
  "displacement",
  "stress",
  "pressure",
  "vonMises",
  "volumeRatio",
  "thickness",
] as const;

const vector = listOf(number, "numbers, one for each axis");

const rangeMessage = expecting("a number or a pair [from, to]");
const range = z.union([number, z.array(number, rangeMessage).length(2)], rangeMessage).optional();
export const selection = z.union(
  // An unnamed Gmsh group goes by its number, which YAML reads as one.
  [z.string(), z.int().transform(String), object({ x: range, y: range, z: range })],
  expecting("a set's name, or ranges such as {x: [0, 0.5], y: 1}"),
);

const grid = {
  divisions: listOf(number, "whole numbers, one for each direction"),
  cell: choice(cellTypes),
};
export const meshSpec = objectWithOneOf(
  {
    file: text,
    box: object({ size: vector, ...grid, origin: vector.optional() }),
    ring: object({ inner: positive, outer: positive, ...grid, height: positive.optional() }),
    dogbone: object({ ...grid, thickness: positive.optional() }),
    quadrilateral: object({
      corners: listOf(vector, "four points [x, y]"),
      ...grid,
      height: positive.optional(),
    }),
  },
  { refine: wholeNumber(0, 10).optional(), order: wholeNumber(2, 4).optional() },
);

// A law checks its own constants.
const material = z.looseObject(
  { on: selection.optional() },
  expecting("a material, such as {model: neo-hooke, mu: 1, bulk: 2000}"),
);

const constraint = object({
  on: selection,
  x: number.optional(),
  y: number.optional(),
  z: number.optional(),
}).refine(
  ({ x, y, z }) => [x, y, z].some((value) => value !== undefined),
  "this holds nothing. Give the displacement in x, y or z.",
);

const load = objectWithOneOf(
  { traction: vector, pressure: number, force: vector, bodyForce: vector },
  { on: selection.optional() },
);

const probe = objectWithOneOf({
  ...Object.fromEntries(pointQuantities.map((quantity) => [quantity, vector])),
  reaction: selection,
});

export const model = object({
  $schema: text.optional(),
  title: text.optional(),
  mesh: z.union(
    [z.custom(isMesh), meshSpec],
    expecting('a mesh, such as {file: "part.msh"} or {box: {size, divisions, cell}}'),
  ),
  analysis: choice(analyses).optional(),
  thickness: positive.optional(),
  formulation: z.unknown().optional(),
  materials: listOf(material, "one or more materials").min(1),
  constraints: listOf(constraint, "constraints").optional(),
  loads: listOf(load, "loads").optional(),
  steps: wholeNumber(1, MOST_STEPS).optional(),
  tolerance: z.number(expecting("a number from 1e-14 to 0.01")).min(1e-14).max(0.01).optional(),
  smoothPressure: z.boolean(expecting("true or false")).optional(),
  probes: z
    .record(z.string(), probe, expecting("named probes, such as {tip: {displacement: [1, 0]}}"))
    .optional(),
});

export function isMesh(value: unknown): value is Mesh {
  return (value as Partial<Mesh> | undefined)?.coordinates instanceof Float64Array;
}

/** Checks everything that can be checked without the mesh, except the formulation. */
export function validateModel(data: unknown): Model {
  const parsed = model.safeParse(data);
  if (!parsed.success) throw new ModelError(faultsOf(parsed.error.issues).slice(0, MOST_FAULTS));
  return parsed.data as unknown as Model;
}
