// A model says what changes in each stage. The kernel wants all that acts in it.
import type { Amplitude, Constraint, Load, Stage } from "@isochor/kernel";
import type { Mesh, MeshSet } from "@isochor/mesh";
import type { CheckedConstraint, CheckedLoad, CheckedModel, CheckedStage } from "./checked.ts";
import type { AmplitudeSpec } from "./model.ts";
import { type Stop, stopsOf, tabulate } from "./timetable.ts";

/** A load or a constraint as the last stage left it. */
interface InForce<Entry> {
  readonly entry: Entry;
  readonly amplitude?: AmplitudeSpec;
  /** Its factor then; nothing if it is new in this stage. */
  readonly level?: number;
}

export function poseStages({ mesh, stages }: CheckedModel): Stage[] {
  const held = new Map<number, InForce<Constraint>>();
  let applied: InForce<CheckedLoad>[] = [];
  return [...stopsOf(stages)].map((stops, k) => {
    const tables = new Tables(stages[k], stops);
    hold(held, stages[k], mesh);
    const constraints = [...held].map(([unknown, constraint]) => {
      const amplitude = tables.following(constraint);
      held.set(unknown, { ...constraint, level: levelAfter(amplitude) });
      return { ...constraint.entry, amplitude };
    });

    const changes = new Map(stages[k].loads.map((load) => [load.key, load]));
    const replaced = applied.flatMap(({ entry, level = 0 }) => {
      const successor = changes.get(entry.key);
      return successor ? posed(entry, tables.fading(level, successor.amplitude !== undefined), mesh) : [];
    });
    applied = [
      ...applied.filter(({ entry }) => !changes.has(entry.key)),
      ...stages[k].loads.filter(isLoading).map((entry) => ({ entry, amplitude: entry.amplitude })),
    ];
    const loads = applied.flatMap((load) => posed(load.entry, tables.following(load), mesh));
    applied = applied.map((load) => ({ ...load, level: levelAfter(tables.following(load)) }));
    return { constraints, loads: [...replaced, ...loads] };
  });
}

export function isLoading(load: CheckedLoad): boolean {
  const sizes = "forces" in load ? load.forces : Object.values(load);
  return sizes.flat().some((value) => typeof value === "number" && value !== 0);
}

export function isMoving({ displacement }: CheckedConstraint): boolean {
  return [displacement].flat().some((value) => typeof value === "number" && value !== 0);
}

function levelAfter(amplitude: Amplitude): number {
  return amplitude[amplitude.length - 1][1];
}

function hold(held: Map<number, InForce<Constraint>>, { constraints }: CheckedStage, mesh: Mesh): void {
  for (const { set, direction, displacement: given, amplitude } of constraints) {
    (mesh.sets.get(set) as MeshSet).nodes.forEach((node, place) => {
      const value = typeof given === "object" ? given[place] : given;
      if (value === "free") held.delete(3 * node + direction);
      else {
        const displacement = value === "stay" ? undefined : value;
        held.set(3 * node + direction, { entry: { node, direction, displacement }, amplitude });
      }
    });
  }
}

function posed(load: CheckedLoad, amplitude: Amplitude, mesh: Mesh): Load[] {
  if ("forces" in load)
    return load.nodes.map((node, k) => ({ nodes: [node], force: load.forces[k], amplitude }));
  const { cells, facets } = mesh.sets.get(load.set) as MeshSet;
  return ["bodyForce" in load ? { ...load, cells, amplitude } : { ...load, facets, amplitude }];
}

/** One stage's amplitudes. Equal ones are one object, which the kernel takes as one pattern of load. */
class Tables {
  private readonly stage: CheckedStage;
  private readonly stops: readonly Stop[];
  private readonly known = new Map<AmplitudeSpec | string, Amplitude>();
  private readonly begun = new Map<AmplitudeSpec, Amplitude>();

  constructor(stage: CheckedStage, stops: readonly Stop[]) {
    this.stage = stage;
    this.stops = stops;
  }

  following({ amplitude, level }: InForce<unknown>): Amplitude {
    if (level !== undefined && amplitude?.time !== "total") return this.line(level, level);
    if (!amplitude) return this.line(0, 1);
    const table = remember(this.known, amplitude, () => tabulate(amplitude, this.stage, this.stops));
    // An amplitude that starts above zero is reached over the first step, which the solver can cut.
    return level === undefined ? remember(this.begun, amplitude, () => table.with(0, [0, 0])) : table;
  }

  /** A load gives way to a ramp over the stage, and to an amplitude over the first step. */
  fading(level: number, atOnce: boolean): Amplitude {
    return this.line(level, 0, atOnce ? this.stops[0].share : 1);
  }

  private line(from: number, to: number, by = 1): Amplitude {
    return remember(this.known, `${from} ${to} ${by}`, () => [
      [0, from],
      ...(by < 1 ? [[by, to] as const] : []),
      [1, to],
    ]);
  }
}

function remember<Key>(known: Map<Key, Amplitude>, key: Key, make: () => Amplitude): Amplitude {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Amplitude;
}
