// All that a link holds. Its keys, their meanings and these defaults are a stored format: see link.ts.
import * as z from "zod/mini";

const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
const file = z.object({ name: z.string(), bytes });
const test = z.extend(file, {
  mode: z.enum(["uniaxial", "planar", "equibiaxial", "volumetric"]),
  columns: z.optional(z.string()),
  area: z.optional(z.string()),
  length: z.optional(z.string()),
  unit: z.optional(z.string()),
  decimal: z.optional(z.enum(["point", "comma"])),
  branch: z.optional(z.enum(["loading", "all"])),
  compression: z.optional(z.boolean()),
});
const within = (least: number, most: number): z.ZodMiniNumber => z.number().check(z.gte(least), z.lte(most));

/** The power of ten of K/μ that stands for an incompressible material. */
export const INCOMPRESSIBLE = 8;

export const stateSchema = z.object({
  page: z.enum(["benchmarks", "model", "studies", "checks", "fit"]),
  formulations: z.array(z.string()),
  /** Kinds of cell. */
  cells: z.array(z.string()),

  problem: z.string(),
  /** The power of ten of K/μ; null for the benchmark's own. */
  bulk: z.nullable(within(0, INCOMPRESSIBLE)),
  size: within(0.5, 2),
  distortion: within(0, 0.2),
  load: within(0.05, 1.25),

  /** The first is the model or the deck. */
  files: z.array(file),

  field: z.string(),
  smooth: z.boolean(),
  outline: z.boolean(),
  /** From 1; null for the step that runs are judged at. */
  step: z.nullable(z.int().check(z.gte(1))),
  /** Null for the view that shows the whole body. */
  camera: z.nullable(
    z.object({ turn: z.number(), tilt: z.number(), zoom: within(0.2, 100), x: z.number(), y: z.number() }),
  ),

  study: z.string(),
  suites: z.array(z.string()),

  tests: z.array(test),
  /** Empty to rank them all. */
  law: z.string(),
  terms: z.nullable(z.int()),
  energy: z.string(),
  residuals: z.enum(["absolute", "relative"]),
});

export type State = z.infer<typeof stateSchema>;
export type NamedFile = z.infer<typeof file>;
export type TestFile = z.infer<typeof test>;
export type Change = (changes: Partial<State>) => void;

export const DEFAULTS: State = {
  page: "benchmarks",
  formulations: [
    "displacement",
    "f-bar",
    "q1p0",
    "q2q1",
    "p2p1",
    "hu-washizu",
    "plane-stress",
    "hybrid-stress",
    "membrane",
    "shell",
  ],
  cells: ["linear", "quadratic"],
  problem: "cylinder-plane-strain",
  bulk: null,
  size: 1,
  distortion: 0,
  load: 1,
  files: [],
  field: "pressure",
  smooth: false,
  outline: true,
  step: null,
  camera: null,
  study: "bulk",
  suites: [],
  tests: [],
  law: "ogden",
  terms: null,
  energy: "a*(I1 - 3) + b*(I1 - 3)^3 + c*log(I2/3)",
  residuals: "absolute",
};
