// The checks that several parts of a model share.
import { suggest } from "@isochor/formula";
import type { Mesh } from "@isochor/mesh";
import { unit } from "./bases.ts";
import type { Axis, Context } from "./checked.ts";
import { fault, type Path, quote } from "./errors.ts";
import type { AmplitudeSpec, AxisSpec } from "./model.ts";

/** A 2D model may spell out z, if it is zero. */
export function checkVector(vector: readonly number[], path: Path, { dimension }: Mesh): readonly number[] {
  if (vector.length === dimension || (vector.length === 3 && vector[2] === 0))
    return vector.slice(0, dimension);
  throw fault(path, `${quote(vector)} does not fit a ${dimension}D mesh. Give ${dimension} numbers.`);
}

/** With three components, in 2D too. */
export function checkPoint(point: readonly number[], path: Path, { mesh }: Context): number[] {
  const [x, y, z = 0] = checkVector(point, path, mesh);
  return [x, y, z];
}

/** Of unit length, with three components. */
export function checkDirection(vector: readonly number[], path: Path, context: Context): number[] {
  if (vector.some((x) => x !== 0)) return unit(checkPoint(vector, path, context));
  throw fault(path, `${quote(vector)} has no direction. Give one, such as [0, 1, 0].`);
}

/** By default it is z, or in axisymmetry y, through the origin. */
export function checkAxis({ axis, through = [0, 0, 0] }: AxisSpec, path: Path, context: Context): Axis {
  const given = axis ?? (context.analysis === "axisymmetric" ? [0, 1, 0] : [0, 0, 1]);
  const isZ = given.length === 3 && given[0] === 0 && given[1] === 0 && given[2] !== 0;
  return {
    axis: isZ ? unit(given) : checkDirection(given, [...path, "axis"], context),
    through: checkPoint(through, [...path, "through"], context),
  };
}

export function checkOneEach(values: readonly unknown[], nodes: readonly number[], path: Path): void {
  if (values.length === nodes.length) return;
  throw fault(
    path,
    `${values.length} values do not fit ${nodes.length} nodes. Give one for all, or one for each.`,
  );
}

export function findAmplitude(
  name: string | undefined,
  path: Path,
  { model: { amplitudes = {} } }: Context,
): AmplitudeSpec | undefined {
  if (name === undefined) return undefined;
  if (Object.hasOwn(amplitudes, name)) return amplitudes[name];
  const names = Object.keys(amplitudes);
  const cure = names.length > 0 ? suggest(name, names) : 'Define it under "amplitudes".';
  throw fault([...path, "amplitude"], `there is no amplitude ${quote(name)}. ${cure}`);
}
