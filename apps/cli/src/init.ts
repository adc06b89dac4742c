import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { modelSchema } from "isochor";
import { EXIT, UsageError } from "./exit.ts";
import { print, printJson } from "./terminal.ts";

const SCHEMA_FILE = "isochor.schema.json";

const STARTER = `# yaml-language-server: $schema=./${SCHEMA_FILE}
# A rubber block, bonded at its base and pressed from above.
# Any consistent units will do. These are millimetres, newtons and MPa.
title: Pressed block

mesh:
  # A box names its sides xmin, xmax, ymin and so on.
  box: { size: [20, 10], divisions: [8, 4], cell: quad9 }
  # For your own part, put this in its place. "isochor mesh part.msh" lists the sets.
  # file: part.msh

# 3d, plane-strain, plane-stress or axisymmetric
analysis: plane-strain

# Left out, it is one that does not lock on these cells.
# formulation: q2q1

materials:
  # bulk may be "incompressible". With several materials, give each its cells in "on".
  - { model: mooney-rivlin, c10: 0.4, c01: 0.1, bulk: 2000 }

constraints:
  # "on" is a set's name, or ranges such as { x: [0, 5], y: 0 }.
  - { on: ymin, x: 0, y: 0 }

loads:
  # A pressure follows the surface; a traction, force or bodyForce keeps its direction.
  - { on: ymax, pressure: 0.5 }

steps: 10

# What to report at each step.
probes:
  top: { displacement: [10, 10] }
  base: { reaction: ymin }
`;

export function initCommand(file: string, { json }: { json?: boolean }): number {
  const name = JSON.stringify(file);
  if (!/\.ya?ml$/i.test(file))
    throw new UsageError(`the starter is YAML, so ${name} will not do. End it in .yaml.`);
  if (existsSync(file)) throw new UsageError(`${name} is there already. Give another name.`);
  const schema = join(dirname(file), SCHEMA_FILE);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(schema, `${JSON.stringify(modelSchema(), undefined, 2)}\n`);
    writeFileSync(file, STARTER, { flag: "wx" });
  } catch (error) {
    throw new UsageError(`cannot write ${name} (${(error as Error).message}). Choose another folder.`);
  }
  if (json) printJson({ model: file, schema });
  else print(`Wrote ${file}, and ${schema} for your editor. Next: isochor solve ${name}`);
  return EXIT.done;
}
