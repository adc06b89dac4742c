import { suggest } from "@isochor/formula";
import type { ObstacleShape } from "@isochor/kernel";
import type { Mesh } from "@isochor/mesh";
import { checkAxis, checkDirection, checkPoint, checkVector, findAmplitude } from "./check-values.ts";
import type { CheckedMove, CheckedObstacle, Context } from "./checked.ts";
import { fault, type Path, quote } from "./errors.ts";
import type { Model, MoveSpec, ObstacleSpec } from "./model.ts";
import { surfaceOf } from "./selections.ts";

export function checkObstacles({ obstacles = {} }: Model, context: Context): CheckedObstacle[] {
  const { selections, mesh } = context;
  return Object.entries(obstacles).map(([name, obstacle]) => {
    const path = ["obstacles", name];
    const set = context.structure
      ? selections.addFaces(obstacle.on, "facets", path)
      : obstacle.on === undefined
        ? selections.keep({ facets: surfaceOf(mesh) }, path)
        : selections.add(obstacle.on, "surface", [...path, "on"]);
    const shape = shapeOf(obstacle, path, context);
    checkSide(shape, path, mesh);
    return { name, set, shape, friction: obstacle.friction };
  });
}

function shapeOf(obstacle: ObstacleSpec, path: Path, context: Context): ObstacleShape {
  const { plane, sphere, cylinder } = obstacle;
  if (plane) {
    return {
      point: checkPoint(plane.through, [...path, "plane", "through"], context),
      normal: checkDirection(plane.normal, [...path, "plane", "normal"], context),
    };
  }
  if (sphere) return { ...sphere, centre: checkPoint(sphere.centre, [...path, "sphere", "centre"], context) };
  const { radius, hollow } = cylinder as NonNullable<typeof cylinder>;
  const { axis, through } = checkAxis(cylinder ?? {}, [...path, "cylinder"], context);
  return { centre: through, axis, radius, hollow };
}

/** A plane that faces away from the body has all of it inside. */
function checkSide(shape: ObstacleShape, path: Path, { dimension, coordinates }: Mesh): void {
  if (!("normal" in shape)) return;
  let [least, most] = [Infinity, -Infinity];
  for (let first = 0; first < coordinates.length; first += dimension) {
    let gap = 0;
    for (let i = 0; i < dimension; i++) gap += shape.normal[i] * (coordinates[first + i] - shape.point[i]);
    [least, most] = [Math.min(least, gap), Math.max(most, gap)];
  }
  // A flat sheet may lie on the plane, to within round-off.
  const roundOff = 1e-9 * coordinates.reduce((size, x) => Math.max(size, Math.abs(x)), 0);
  if (least < -roundOff && most <= roundOff)
    throw fault(
      [...path, "plane", "normal"],
      "the whole body is behind this plane. Point the normal at the body.",
    );
}

export function findObstacle(name: string, path: Path, { model }: Context): number {
  const names = Object.keys(model.obstacles ?? {});
  if (names.includes(name)) return names.indexOf(name);
  const cure = names.length > 0 ? suggest(name, names) : 'Define it under "obstacles".';
  throw fault(path, `there is no obstacle ${quote(name)}. ${cure}`);
}

export function checkMoves(
  obstacles: Readonly<Record<string, MoveSpec>>,
  base: Path,
  context: Context,
): CheckedMove[] {
  return Object.entries(obstacles).flatMap(([name, { move, amplitude }]) => {
    const path = [...base, name];
    const obstacle = findObstacle(name, path, context);
    if (!move && amplitude !== undefined)
      throw fault([...path, "amplitude"], "it scales the obstacle's move, and there is none. Give move.");
    if (!move) return [];
    const displacement = checkVector(move, [...path, "move"], context.mesh);
    return { key: name, obstacle, displacement, amplitude: findAmplitude(amplitude, path, context) };
  });
}
