import { type Field, writeCsv, writeVtu } from "@isochor/io";
import type { FieldValues } from "@isochor/kernel";
import { componentLabel, STRESS_COMPONENTS } from "./model/quantities.ts";
import type { State, Step } from "./result.ts";

/** The undeformed mesh with every field at nodes and in cells, for ParaView. */
export function toVtu({ mesh, displacement, reaction, fields, contact, modes = [] }: State): string {
  const { dimension } = mesh;
  // ParaView only warps by vectors of three components.
  const vector = (values: Float64Array): Field => ({
    components: 3,
    values: new Float64Array((3 * values.length) / dimension).map((_, k) =>
      k % 3 < dimension ? values[Math.floor(k / 3) * dimension + (k % 3)] : 0,
    ),
  });
  const arrays = (all: FieldValues): Record<string, Field> =>
    Object.fromEntries(
      Object.entries(all).map(([name, values]) => [
        name,
        values.length === all.stress.length
          ? { components: 6, values, componentNames: STRESS_COMPONENTS }
          : { components: 1, values },
      ]),
    );
  return writeVtu(mesh, {
    pointData: {
      displacement: vector(displacement),
      reaction: vector(reaction),
      ...arrays(fields.nodes),
      ...(contact && {
        contactForce: vector(contact.force),
        contactPressure: { components: 1, values: contact.pressure },
      }),
      ...Object.fromEntries(modes.map((mode, k) => [`mode ${k + 1}`, vector(mode)])),
    },
    cellData: arrays(fields.cells),
  });
}

/** A row for each step, and a column for each component of each probe. */
export function toCsv(steps: readonly Step[]): string {
  const probes = Object.entries(steps[0]?.probes ?? {});
  const columns = probes.flatMap(([name, values]) => values.map((_, k) => componentLabel(name, values, k)));
  const when = ({ loadFactor, time, stage = "" }: Step): (number | string)[] =>
    time === undefined ? [loadFactor] : [time, stage];
  const isWatched = steps[0]?.unstableModes !== undefined;
  const stability = (step: Step): (number | string)[] =>
    isWatched ? [step.unstableModes ?? "", step.critical ?? ""] : [];
  return writeCsv(
    [
      ...(steps[0]?.time === undefined ? ["load factor"] : ["time", "stage"]),
      ...columns,
      ...(isWatched ? ["unstable modes", "critical point"] : []),
    ],
    steps.map((step) => [
      ...when(step),
      ...probes.flatMap(([name]) => step.probes[name]),
      ...stability(step),
    ]),
  );
}
