// A model says what changes in each stage. The kernel wants all that acts in it.
import type { Amplitude, Load, Stage } from "@isochor/kernel";
import type { Mesh } from "@isochor/mesh";
import type { CheckedConstraint, CheckedLoad, CheckedModel, CheckedMove, CheckedStage } from "./checked.ts";
import { type Holds, hold, type InForce } from "./holds.ts";
import type { AmplitudeSpec } from "./model.ts";
import { facetsOf, members } from "./selections.ts";
import { type Stop, stopsOf, tabulate } from "./timetable.ts";

export function poseStages({ mesh, stages }: CheckedModel): Stage[] {
  const held = new Map<string, Holds>();
  const [loads, moves] = [new Ledger<CheckedLoad>(), new Ledger<CheckedMove>()];
  return [...stopsOf(stages)].map((stops, k) => {
    const tables = new Tables(stages[k], stops);
    for (const constraint of stages[k].constraints) hold(held, constraint, mesh);
    const constraints = [...held.values()].flatMap((own) =>
      [...own].map(([key, constraint]) => {
        const amplitude = tables.following(constraint);
        own.set(key, { ...constraint, level: levelAfter(amplitude) });
        return { ...constraint.entry, amplitude };
      }),
    );
    return {
      duration: stages[k].instantaneous ? 0 : stages[k].duration,
      constraints,
      loads: loads
        .enter(stages[k].loads, tables)
        .filter(([load]) => isLoading(load))
        .flatMap(([load, amplitude]) => posed(load, amplitude, mesh)),
      moves: moves.enter(stages[k].moves, tables).map(([move, amplitude]) => ({ ...move, amplitude })),
    };
  });
}

/** Entries that add up, and that a later one with the same key replaces. */
class Ledger<Entry extends { readonly key: string; readonly amplitude?: AmplitudeSpec }> {
  private inForce: InForce<Entry>[] = [];

  /** All that act in the next stage, those on their way out included. */
  enter(changes: readonly Entry[], tables: Tables): [Entry, Amplitude][] {
    const successors = new Map(changes.map((entry) => [entry.key, entry]));
    const leaving = this.inForce.flatMap(({ entry, level = 0 }): [Entry, Amplitude][] => {
      const successor = successors.get(entry.key);
      return successor ? [[entry, tables.fading(level, successor.amplitude !== undefined)]] : [];
    });
    const staying: InForce<Entry>[] = [
      ...this.inForce.filter(({ entry }) => !successors.has(entry.key)),
      ...changes.map((entry) => ({ entry, amplitude: entry.amplitude })),
    ];
    this.inForce = staying.map((own) => ({ ...own, level: levelAfter(tables.following(own)) }));
    return [...leaving, ...staying.map((own): [Entry, Amplitude] => [own.entry, tables.following(own)])];
  }
}

export function isLoading(load: CheckedLoad): boolean {
  const sizes =
    "forces" in load ? load.forces : "centrifugal" in load ? [load.centrifugal] : Object.values(load);
  return sizes.flat().some((value) => typeof value === "number" && value !== 0);
}

export function isMoving({ displacement }: CheckedConstraint): boolean {
  return [displacement].flat().some((value) => typeof value === "number" && value !== 0);
}

function levelAfter(amplitude: Amplitude): number {
  return amplitude[amplitude.length - 1][1];
}

function posed(load: CheckedLoad, amplitude: Amplitude, mesh: Mesh): Load[] {
  if ("forces" in load)
    return load.nodes.map((node, k) => ({ nodes: [node], force: load.forces[k], amplitude }));
  const { cells } = members(mesh, load.set);
  return [
    "bodyForce" in load || "centrifugal" in load
      ? { ...load, cells, amplitude }
      : { ...load, facets: facetsOf(mesh, load.set), amplitude },
  ];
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
