import { checkConstraints } from "./check-constraints.ts";
import { checkLoad } from "./check-loads.ts";
import { checkMoves } from "./check-obstacles.ts";
import type { CheckedStage, Context } from "./checked.ts";
import { fault, type Path } from "./errors.ts";
import type { Model, StageSpec } from "./model.ts";
import { MOST_STEPS } from "./schema.ts";
import { stopsOf } from "./timetable.ts";

/** The model's own constraints and loads begin with its first stage, whose own take their place where they meet. */
export function checkStages(model: Model, context: Context): CheckedStage[] {
  const { stages = [{}], steps: common = 10 } = model;
  const changesOf = ({ constraints = [], loads = [], obstacles = {} }: StageSpec, path: Path): Changes => ({
    constraints: checkConstraints(constraints, [...path, "constraints"], context),
    loads: loads.map((load, k) => checkLoad(load, [...path, "loads", k], context)),
    moves: checkMoves(obstacles, [...path, "obstacles"], context),
  });
  const base = changesOf(model, []);
  let end = 0;
  const checked = stages.map((stage, k): CheckedStage => {
    const { name = `${k + 1}`, duration = 1, instantaneous = false, steps = common } = stage;
    const own = changesOf(stage, ["stages", k]);
    const start = end;
    end += duration;
    return { name, start, duration, instantaneous, steps, ...(k === 0 ? overlay(base, own) : own) };
  });
  let count = 0;
  for (const stops of stopsOf(checked)) {
    count += stops.length;
    if (count > MOST_STEPS)
      throw fault(
        ["stages"],
        `the stages and amplitudes make over ${MOST_STEPS} steps, the limit. Give fewer.`,
      );
  }
  return checked;
}

type Changes = Pick<CheckedStage, "constraints" | "loads" | "moves">;

function overlay(base: Changes, own: Changes): Changes {
  const merge = <Entry extends { key: string }>(
    first: readonly Entry[],
    second: readonly Entry[],
  ): Entry[] => {
    const replaced = new Set(second.map(({ key }) => key));
    return [...first.filter(({ key }) => !replaced.has(key)), ...second];
  };
  return {
    constraints: [...base.constraints, ...own.constraints],
    loads: merge(base.loads, own.loads),
    moves: merge(base.moves, own.moves),
  };
}
