import { type Field, writeCsv, writeVtu } from "@isochor/io";
import type { FieldValues } from "@isochor/kernel";
import type { State, Step } from "./result.ts";

const STRESS_COMPONENTS = ["xx", "yy", "zz", "xy", "yz", "xz"];

/** The name of each number that a probe gives: none for a scalar. */
export function componentNames(values: readonly number[]): string[] {
  if (values.length === 1) return [""];
  return values.length === 6 ? STRESS_COMPONENTS : ["x", "y", "z"].slice(0, values.length);
}

export function componentLabel(probe: string, values: readonly number[], component: number): string {
  return `${probe} ${componentNames(values)[component]}`.trimEnd();
}

/** The undeformed mesh with every field at nodes and in cells, for ParaView. */
export function toVtu({ mesh, displacement, reaction, fields }: State): string {
  const { dimension } = mesh;
  // ParaView only warps by vectors of three components.
  const vector = (values: Float64Array): Field => ({
    components: 3,
    values: new Float64Array((3 * values.length) / dimension).map((_, k) =>
      k % 3 < dimension ? values[Math.floor(k / 3) * dimension + (k % 3)] : 0,
    ),
  });
  const arrays = ({ stress, ...scalars }: FieldValues): Record<string, Field> => ({
    stress: { components: 6, values: stress, componentNames: STRESS_COMPONENTS },
    ...Object.fromEntries(Object.entries(scalars).map(([name, values]) => [name, { components: 1, values }])),
  });
  return writeVtu(mesh, {
    pointData: { displacement: vector(displacement), reaction: vector(reaction), ...arrays(fields.nodes) },
    cellData: arrays(fields.cells),
  });
}

/** A row for each step, and a column for each component of each probe. */
export function toCsv(steps: readonly Step[]): string {
  const probes = Object.entries(steps[0]?.probes ?? {});
  const columns = probes.flatMap(([name, values]) => values.map((_, k) => componentLabel(name, values, k)));
  const when = ({ loadFactor, time, stage = "" }: Step): (number | string)[] =>
    time === undefined ? [loadFactor] : [time, stage];
  return writeCsv(
    [...(steps[0]?.time === undefined ? ["load factor"] : ["time", "stage"]), ...columns],
    steps.map((step) => [...when(step), ...probes.flatMap(([name]) => step.probes[name])]),
  );
}
