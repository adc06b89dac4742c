// FLagSHyP's output, as Bonet and Wood (1997) lay it out in section 8.3.
import { referenceCell } from "@isochor/mesh";
import { inverse, tensor2 } from "@isochor/tensor";
import { inVtkOrder } from "../mesh-file.ts";
import { type Flagshyp, isHeld } from "./parse.ts";

/** A solved state of the file's mesh, or of that mesh with its order raised. Vectors go node by node. */
export interface FlagshypState {
  readonly displacement: Float64Array;
  readonly reaction: Float64Array;
  readonly loads: { readonly dead: Float64Array; readonly follower: Float64Array };
  readonly fields: {
    /** Those of cell c run from `start[c]` to `start[c + 1]`. Stresses are xx, yy, zz, xy, yz, xz. */
    readonly points: {
      readonly start: Int32Array;
      readonly coordinates: Float64Array;
      readonly stress: Float64Array;
      readonly thickness?: Float64Array;
    };
  };
}

/** The text of one increment. */
export function writeFlagshyp(
  input: Flagshyp,
  increment: number,
  loadFactor: number,
  state: FlagshypState,
): string {
  const { title, typeName, nodes, elements, type, control } = input;
  const { dimension } = type;
  const load = loadFactor * control.increments * control.loadStep;
  const used = new Set(elements.flatMap((element) => element.nodes));
  let next = 0;
  const nodeLines = nodes.map(({ label, code, position }, node) => {
    const at = used.has(node) ? dimension * next++ : -Infinity;
    const of = (values: Float64Array, i: number): number => values[at + i] ?? 0;
    const { dead, follower } = state.loads;
    // The book's reactions have no dead load taken from them.
    const forces = position.map((_, i) => of(dead, i) + of(isHeld(code, i) ? state.reaction : follower, i));
    const values = [...position.map((x, i) => x + of(state.displacement, i)), ...forces];
    return whole(label) + whole(code, 2) + values.map((value) => exponential(value, 4).padStart(12)).join("");
  });
  return `${[
    `${title.slice(0, 40).padEnd(40)} at increment:${whole(increment)}, load:${general(load, 3).padStart(10)}`,
    typeName,
    whole(nodes.length),
    ...nodeLines,
    whole(elements.length),
    ...elements.map(({ tag, material, nodes: own }) =>
      [tag, material, ...own.map((node) => nodes[node].label)].map((value) => whole(value)).join(""),
    ),
    ...elements.flatMap((_, cell) => stressLines(input, cell, state)),
  ]
    .map((line) => line.trimEnd())
    .join("\n")}\n`;
}

function stressLines({ nodes, elements, type }: Flagshyp, cell: number, { fields }: FlagshypState): string[] {
  const { start, coordinates, stress, thickness } = fields.points;
  const { dimension } = type;
  const own = Array.from({ length: start[cell + 1] - start[cell] }, (_, k) => start[cell] + k);
  const places = own.map((point) => [...coordinates.subarray(dimension * point, dimension * (point + 1))]);
  const components = dimension === 2 ? [0, 3, 1] : [0, 3, 5, 1, 4, 2];
  const rows = own.map((point) => [
    ...components.map((k) => stress[6 * point + k]),
    ...(thickness ? [thickness[point]] : []),
  ]);
  const corners = inVtkOrder(elements[cell]).map((node) => nodes[node].position);
  return type.points.map((xi) => {
    const shapeValues = referenceCell(type.name).values(xi);
    const target = corners[0].map((_, i) =>
      corners.reduce((sum, corner, a) => sum + shapeValues[a] * corner[i], 0),
    );
    const weights = weightsAt(target, places);
    const values = rows[0].map((_, k) => rows.reduce((sum, row, q) => sum + weights[q] * row[k], 0));
    return values.map((value) => general(value, 5).padStart(14)).join("");
  });
}

/** The value at the target is that of the place that is there, and failing one, of a linear fit to them all. */
function weightsAt(target: readonly number[], places: readonly (readonly number[])[]): number[] {
  const distances = places.map((place) => Math.hypot(...place.map((x, i) => x - target[i])));
  const same = distances.findIndex((distance) => distance <= 1e-6 * Math.max(...distances));
  if (same >= 0 || places.length === 1) return places.map((_, q) => Number(q === Math.max(same, 0)));
  const mean = target.map((_, i) => places.reduce((sum, place) => sum + place[i], 0) / places.length);
  const [arm, ...arms] = [target, ...places].map((place) =>
    [0, 1, 2].map((i) => (place[i] ?? 0) - (mean[i] ?? 0)),
  );
  const spread = tensor2().map((_, k) =>
    arms.reduce((sum, own) => sum + own[k % 3] * own[Math.floor(k / 3)], 0),
  );
  if (target.length === 2) spread[8] = 1;
  const slope = inverse(spread);
  return arms.map((own) =>
    slope.reduce((sum, entry, k) => sum + own[k % 3] * entry * arm[Math.floor(k / 3)], 1 / arms.length),
  );
}

function whole(value: number, width = 5): string {
  return ` ${value}`.padStart(width);
}

/** Fortran's E format, whose digits all follow the point. */
function exponential(value: number, digits: number): string {
  const [mantissa, power] = (Math.abs(value) < 1e-99 ? 0 : Math.abs(value))
    .toExponential(digits - 1)
    .split("e");
  const exponent = Number(mantissa) === 0 ? 0 : Number(power) + 1;
  const sign = value <= -1e-99 ? "-" : "";
  return `${sign}0.${mantissa.replace(".", "")}E${exponent < 0 ? "-" : "+"}${`${Math.abs(exponent)}`.padStart(2, "0")}`;
}

/** Fortran's G format: no exponent where none is needed, and blanks in its place. */
function general(value: number, digits: number): string {
  const size = Math.abs(Number(value.toPrecision(digits)));
  return size >= 0.1 && size < 10 ** digits ? `${value.toPrecision(digits)}    ` : exponential(value, digits);
}
