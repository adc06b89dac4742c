import { type Block, errorAt, fieldsOf, real } from "./blocks.ts";

export type Placement = (position: readonly number[]) => readonly number[];

const AXES = [0, 1, 2];

/** An instance is moved by its first data line, and then turned about the axis from a to b of its second. */
export function placementOf({ data }: Block): Placement {
  const [shift = [0, 0, 0], turn] = data.map((line) => {
    const fields = fieldsOf(line);
    return Array.from({ length: 7 }, (_, k) => real(fields[k], line));
  });
  const move: Placement = (position) => AXES.map((i) => position[i] + shift[i]);
  if (!turn?.[6]) return move;
  const direction = AXES.map((i) => turn[3 + i] - turn[i]);
  const length = Math.hypot(...direction);
  if (length === 0) throw errorAt(data[1], "the axis's two points are the same. Give two points along it.");
  const axis = direction.map((x) => x / length);
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((turn[6] * Math.PI) / 180));
  return (position) => {
    const arm = move(position).map((x, i) => x - turn[i]);
    const along = AXES.reduce((sum, i) => sum + axis[i] * arm[i], 0);
    return AXES.map((i) => {
      const [j, k] = [(i + 1) % 3, (i + 2) % 3];
      return (
        turn[i] + cos * arm[i] + sin * (axis[j] * arm[k] - axis[k] * arm[j]) + (1 - cos) * along * axis[i]
      );
    });
  };
}
