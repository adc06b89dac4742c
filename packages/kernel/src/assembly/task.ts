import { type MaterialSpec, material } from "@isochor/materials";
import { type ReferenceCell, referenceCell } from "@isochor/mesh";
import { type Job, soloTeam, type Task, type Work } from "@isochor/sparse";
import type { Analysis } from "../analysis.ts";
import type { Body } from "../body.ts";
import { cellKind } from "../cells/kind.ts";
import { Region } from "../cells/region.ts";
import type { RegionTables } from "../cells/tables.ts";
import type { Formulation } from "../formulation.ts";
import { type Resources, sharesAssembly } from "../resources.ts";
import { Sweep, type SweepTables } from "./sweep.ts";

const NAME = "@isochor/kernel";

/** Functions cannot cross to a worker, so it makes its own regions from this. */
interface Shared<Recipe> {
  readonly recipe: Recipe;
  readonly analysis: Analysis;
  readonly regions: readonly { cell: ReferenceCell["type"]; spec: MaterialSpec; tables: RegionTables }[];
  readonly tables: SweepTables;
}

/** What a team's workers must serve to take part in assembly. `formulationOf` is given a solution's `recipe`. */
export function assemblyTask<Recipe>(formulationOf: (recipe: Recipe) => Formulation): Task<never> {
  return {
    name: NAME,
    prepare({ recipe, analysis, regions, tables }: Shared<Recipe>) {
      const formulation = formulationOf(recipe);
      const own = regions.map(({ cell, spec, tables }) => {
        const setting = { cell: referenceCell(cell), analysis, material: material(spec) };
        return new Region(cellKind(formulation, setting), tables);
      });
      return workOf(new Sweep(own, tables));
    },
  };
}

/** The job's items are chunks, counted from its phase. */
export function shareSweep(resources: Resources, body: Body, sweep: Sweep, tables: SweepTables): Job {
  const regions = body.regions.map(({ setting, tables }) => ({
    cell: setting.cell.type,
    spec: setting.material.spec,
    tables,
  }));
  const shared: Shared<unknown> = {
    recipe: resources.recipe,
    analysis: body.problem.analysis,
    regions,
    tables,
  };
  const team = sharesAssembly(resources) ? resources.team : soloTeam;
  return team.share({ name: NAME, prepare: () => workOf(sweep) }, shared);
}

function workOf(sweep: Sweep): Work {
  return (item, first) => sweep.addChunk(first + item);
}
