import { analyses } from "@isochor/kernel";
import { cellTypes, type Mesh } from "@isochor/mesh";
import * as z from "zod";
import { ModelError } from "./errors.ts";
import type { Model } from "./model.ts";
import {
  byName,
  choice,
  expecting,
  faultsOf,
  listOf,
  losingNoKey,
  number,
  object,
  objectWithOneOf,
  positive,
  text,
  wholeNumber,
} from "./values.ts";

export const MOST_STEPS = 100_000;
const MOST_STAGES = 10_000;
const MOST_FAULTS = 10;

export const pointQuantities = [
  "displacement",
  "stress",
  "pressure",
  "vonMises",
  "volumeRatio",
  "thickness",
  "contactPressure",
  "plasticStrain",
  "backStress",
  "damage",
  "dissipation",
] as const;

export const constraintKeys = ["x", "y", "z", "radial", "hoop", "axial", "rotation"] as const;

const flag = z.boolean(expecting("true or false"));
const vector = listOf(number, "numbers, one for each axis");

const rangeMessage = expecting("a number or a pair [from, to]");
const range = z.union([number, z.array(number, rangeMessage).length(2)], rangeMessage).optional();
const selection = z.union(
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
    ring: object({
      inner: positive,
      outer: positive,
      ...grid,
      height: positive.optional(),
      degrees: positive.optional(),
    }),
    dogbone: object({ ...grid, thickness: positive.optional() }),
    sphere: object({ radius: positive, divisions: number, cell: grid.cell }),
    cylinder: object({ radius: positive, height: positive, ...grid }),
    torus: object({ inner: positive, outer: positive, ...grid }),
    quadrilateral: object({
      corners: listOf(vector, "four points [x, y]"),
      ...grid,
      height: positive.optional(),
      grading: listOf(positive, "two ratios of the last cell to the first").optional(),
    }),
  },
  {
    refine: wholeNumber(0, 10).optional(),
    order: wholeNumber(2, 4).optional(),
    distort: z.number(expecting("a number from 0 to 0.5")).min(0).max(0.5).optional(),
  },
);

export const materialPlace = { on: selection.optional(), thickness: positive.optional() };

// A law checks its own constants.
const material = losingNoKey(
  z.looseObject(materialPlace, expecting("a material, such as {model: neo-hooke, mu: 1, bulk: 2000}")),
);

/** YAML reads a name such as 1 as a number. */
const name = z.union([z.string(), z.number().transform(String)], expecting("a name"));

const prescribed = z
  .union(
    [number, z.array(number), z.enum(["stay", "free"])],
    expecting('a number, one for each node, "stay" or "free"'),
  )
  .optional();

const axis = { axis: vector.optional(), through: vector.optional() };

const constraint = object({
  on: selection,
  x: prescribed,
  y: prescribed,
  z: prescribed,
  basis: listOf(vector, "one or two directions, for x and y").min(1).max(2).optional(),
  radial: prescribed,
  hoop: prescribed,
  axial: prescribed,
  rotation: z
    .union([number, z.enum(["stay", "free"])], expecting('an angle in radians, "stay" or "free"'))
    .optional(),
  clamped: flag.optional(),
  symmetry: z
    .union(
      [z.enum(["x", "y", "z", "hoop"]), z.array(number)],
      expecting('"x", "y", "z", "hoop" or the normal of a plane'),
    )
    .optional(),
  ...axis,
  amplitude: name.optional(),
}).refine(
  (entry) =>
    [...constraintKeys, "clamped" as const, "symmetry" as const].some((key) => entry[key] !== undefined),
  "this holds nothing. Give the displacement in x, y or z.",
);

const load = objectWithOneOf(
  {
    traction: vector,
    pressure: number,
    linePressure: number,
    moment: vector,
    force: z.union([vector, z.array(vector)], expecting("a list of numbers, one for each axis")),
    bodyForce: vector,
    centrifugal: object({ density: positive, speed: number, ...axis }),
  },
  { on: selection.optional(), amplitude: name.optional() },
);

const changes = {
  constraints: listOf(constraint, "constraints").optional(),
  loads: listOf(load, "loads").optional(),
  steps: wholeNumber(1, MOST_STEPS).optional(),
};

const move = { move: vector.optional(), amplitude: name.optional() };

const stage = object({
  name: name.optional(),
  duration: positive.optional(),
  instantaneous: flag.optional(),
  ...changes,
  obstacles: byName(object(move), "moves by name, such as {punch: {move: [0, -1]}}").optional(),
});

const round = { radius: positive, hollow: flag.optional() };
const obstacle = objectWithOneOf(
  {
    plane: object({ through: vector, normal: vector }),
    sphere: object({ centre: vector, ...round }),
    cylinder: object({ ...axis, ...round }),
  },
  {
    on: selection.optional(),
    friction: z.number(expecting("a number, 0 or above")).min(0).optional(),
    ...move,
  },
);

const arcLength = object({
  buckle: flag.optional(),
  until: object({
    load: number.optional(),
    probe: name.optional(),
    component: text.optional(),
    value: number.optional(),
  }).optional(),
  mostSteps: wholeNumber(1, MOST_STEPS).optional(),
});

const amplitude = object({
  points: listOf(z.array(number, expecting("a pair [time, factor]")).length(2), "pairs [time, factor]")
    .min(1)
    .refine(
      (points) => points.every(([time], k) => k === 0 || time > points[k - 1][0]),
      "the times do not rise. Put the points in order, and give a jump a short time.",
    ),
  smooth: flag.optional(),
  time: choice(["stage", "total"]).optional(),
});

const probe = objectWithOneOf(
  {
    ...Object.fromEntries(pointQuantities.map((quantity) => [quantity, vector])),
    reaction: selection,
    moment: selection,
    contactForce: name,
  },
  { about: vector.optional() },
);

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
  ...changes,
  obstacles: byName(
    obstacle,
    "named obstacles, such as {floor: {plane: {through: [0, 0], normal: [0, 1]}}}",
  ).optional(),
  arcLength: z.union([flag, arcLength], expecting("true, or options such as {buckle: true}")).optional(),
  stability: flag.optional(),
  stages: listOf(stage, `1 to ${MOST_STAGES} stages`).min(1).max(MOST_STAGES).optional(),
  amplitudes: byName(
    amplitude,
    "named amplitudes, such as {cycle: {points: [[0, 0], [0.5, 1], [1, 0]]}}",
  ).optional(),
  tolerance: z.number(expecting("a number from 1e-14 to 0.01")).min(1e-14).max(0.01).optional(),
  smoothPressure: flag.optional(),
  probes: byName(probe, "named probes, such as {tip: {displacement: [1, 0]}}").optional(),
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
