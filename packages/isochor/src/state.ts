import { smoothPressure } from "@isochor/diagnostics";
import type { Fields, FieldValues, Solution } from "@isochor/kernel";
import type { CheckedModel } from "./model/checked.ts";
import { cellsOfParts } from "./model/pose.ts";
import type { State } from "./result.ts";

export function stateOf(model: CheckedModel, solution: Solution): State {
  const fields = solution.fields();
  if (model.smoothPressure) smooth(model, fields);
  const contact = solution.contact();
  return {
    mesh: { ...model.mesh, sets: new Map() },
    displacement: solution.displacement(),
    reaction: solution.reaction(),
    loads: solution.loads(),
    fields,
    ...(contact && { contact }),
  };
}

/** In cells and at their points. The values at nodes are averages already. */
function smooth(model: CheckedModel, { cells, points }: Fields): void {
  const raise = ({ pressure, stress }: FieldValues, place: number, by: number): void => {
    pressure[place] += by;
    for (let k = 0; k < 3; k++) stress[6 * place + k] -= by;
  };
  smoothPressure(model.mesh, cells.pressure, cellsOfParts(model)).forEach((smoothed, cell) => {
    const change = smoothed - cells.pressure[cell];
    raise(cells, cell, change);
    for (let point = points.start[cell]; point < points.start[cell + 1]; point++)
      raise(points, point, change);
  });
}
