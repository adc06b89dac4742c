// A benchmark with another material, mesh or load, and a reference that is true of that.
import { material } from "@isochor/materials";
import { type Benchmark, compare, type MaterialSpec, type MeshSpec, type Reference } from "isochor";
import { tubeReference } from "./cylinder.ts";

export interface Variation {
  /** K/μ. Default: the benchmark's own. */
  readonly bulk?: number | "incompressible";
  /** A multiple of its cells along each side. */
  readonly size?: number;
  /** As a mesh's `distort`. */
  readonly distortion?: number;
  /** A multiple of its loads and prescribed displacements. */
  readonly load?: number;
}

/** From here on a tube is within 0.1% of an incompressible one, up to its own load. Nearer its limit it is not. */
const NEARLY_INCOMPRESSIBLE = 2000;
/** The first that fits, and gets there, gives the reference. */
const CURES = ["plane-stress", "q2p1", "q2q1"];

export function bulkRatioOf({ model }: Pick<Benchmark, "model">): number {
  const { bulkModulus, shearModulus } = material(model.materials[0] as MaterialSpec);
  return bulkModulus / shearModulus;
}

/** It takes the built-in benchmarks, which have one material and generated meshes. */
export async function vary(
  benchmark: Benchmark,
  { bulk, size = 1, distortion = 0, load = 1 }: Variation,
): Promise<Benchmark> {
  const remeshed = (mesh: Benchmark["meshes"][number]): MeshSpec => ({
    ...resized(mesh as MeshSpec, size),
    ...(distortion > 0 && { distort: distortion }),
  });
  const changes = [
    ...(bulk === undefined ? [] : [bulk === "incompressible" ? "it is incompressible" : `K/μ is ${bulk}`]),
    ...(load === 1 ? [] : [`the load is ${Math.round(100 * load)}% of that`]),
  ];
  const settings = [
    bulk === "incompressible" ? bulk : bulk && `K/μ = ${bulk}`,
    load !== 1 && `${Math.round(100 * load)}% load`,
    size !== 1 && `${size} × the cells a side`,
    distortion > 0 && `${Math.round(100 * distortion)}% distortion`,
  ].filter(Boolean);
  const model = loaded(bulk === undefined ? benchmark.model : withBulk(benchmark.model, bulk), load);
  return {
    ...benchmark,
    title: benchmark.title + (settings.length > 0 ? ` (${settings.join(", ")})` : ""),
    model,
    meshes: benchmark.meshes.map(remeshed),
    furtherMeshes: benchmark.furtherMeshes?.map((further) => ({ ...further, mesh: remeshed(further.mesh) })),
    ...(changes.length > 0 && {
      description: `${benchmark.description} Here ${changes.join(", and ")}.`,
      reference: closedForm({ ...benchmark, model }, load) ?? (await refined({ ...benchmark, model }, size)),
    }),
  };
}

function resized(mesh: MeshSpec, size: number): MeshSpec {
  const [[generator, options]] = Object.entries(mesh) as [string, { divisions: number[] }][];
  // An even count stays even, since a load may end in the middle.
  const divisions = options.divisions.map((count) =>
    count % 2 === 0 && count > 2 ? 2 * Math.ceil((size * count) / 2) : Math.ceil(size * count),
  );
  return { [generator]: { ...options, divisions } } as unknown as MeshSpec;
}

function withBulk(model: Benchmark["model"], ratio: number | "incompressible"): Benchmark["model"] {
  const { E, nu: _, ...law } = model.materials[0] as MaterialSpec & { E?: number; nu?: number };
  const mu = Number(material(model.materials[0] as MaterialSpec).shearModulus.toPrecision(12));
  const bulk = ratio === "incompressible" ? ratio : Number((ratio * mu).toPrecision(12));
  return { ...model, materials: [{ ...law, ...(E !== undefined && { mu }), bulk } as MaterialSpec] };
}

function loaded(model: Benchmark["model"], load: number): Benchmark["model"] {
  const times = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(times) : Number(((value as number) * load).toPrecision(12));
  const scaled = <Entry extends object>(entry: Entry): Entry =>
    Object.fromEntries(
      Object.entries(entry).map(([key, value]) => [key, key === "on" ? value : times(value)]),
    ) as Entry;
  return {
    ...model,
    constraints: model.constraints?.map(scaled),
    ...(model.loads && { loads: model.loads.map(scaled) }),
  };
}

function closedForm(benchmark: Benchmark, load: number): Reference | undefined {
  const least = load > 1 ? Infinity : NEARLY_INCOMPRESSIBLE;
  if (!benchmark.name.startsWith("cylinder") || bulkRatioOf(benchmark) < least) return undefined;
  try {
    return tubeReference(benchmark.model.analysis === "plane-stress", load);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

/** A locking-free run on quadratic cells, finer than any that it is to judge. */
async function refined(benchmark: Benchmark, size: number): Promise<Reference> {
  const isSolid = (benchmark.model.analysis ?? "3d") === "3d";
  const mesh = resized(
    benchmark.meshes[1] as MeshSpec,
    isSolid ? Math.max(1.5, size + 0.5) : Math.max(2, 1.5 * size),
  );
  const flows = material(benchmark.model.materials[0] as MaterialSpec).history !== undefined;
  for (const formulation of flows ? ["augmented-lagrangian"] : CURES) {
    const { runs } = await compare(
      { ...benchmark, meshes: [mesh], furtherMeshes: [] },
      { formulations: [formulation], shapes: false },
    );
    const [{ divisions }] = Object.values(mesh) as { divisions: number[] }[];
    for (const { value, curve, cell } of runs) {
      // Some tenths of the load are enough to judge by, and to draw.
      const shown = curve.filter(
        (_, step) => step > 0 && (curve.length - 1 - step) % Math.ceil((curve.length - 1) / 10) === 0,
      );
      if (value !== null)
        return { value, curve: shown, source: `${formulation} on ${divisions.join(" × ")} ${cell} cells` };
    }
  }
  throw new RangeError(
    "No locking-free element carries this load, so there is nothing to judge by. Lower the load.",
  );
}
