import { box } from "@isochor/mesh";
import { soloTeam } from "@isochor/sparse";
import { expect, test } from "vitest";
import { groupChunks } from "../src/assembly/chunks.ts";
import { discretise } from "../src/body.ts";
import { assemblyTask, ProblemError, Solution } from "../src/index.ts";
import { hold, mixed, problemOn, rubber } from "./support.ts";

function block(divisions, formulation, size = [1, 1, 1]) {
  const mesh = box({ size, divisions, cell: "hex8" });
  const constraints = [...[0, 1, 2].flatMap((i) => hold(mesh, "zmin", i)), ...hold(mesh, "zmax", 2, -0.1)];
  const loads = [{ facets: mesh.sets.get("xmax").facets, pressure: 0.1 }];
  return problemOn(mesh, { formulation, constraints, loads, material: rubber(1000) });
}

test("chunks hold every cell once, and no two of a group share a node", () => {
  const body = discretise(block([9, 8, 7], mixed("multiplier")));
  const { cells } = body.problem.mesh;
  const cellsOf = ({ region, first, end }) => [...body.regions[region].cells.subarray(first, end)];
  const groups = groupChunks(body);
  expect(
    groups
      .flat()
      .flatMap(cellsOf)
      .sort((a, b) => a - b),
  ).toEqual([...cells.keys()]);
  expect(groups.length).toBeLessThan(groups.flat().length);
  for (const group of groups) {
    const nodes = group.flatMap((chunk) => [...new Set(cellsOf(chunk).flatMap((cell) => cells[cell].nodes))]);
    expect(new Set(nodes).size).toBe(nodes.length);
  }
});

test.for(["multiplier", "condensed"])(
  "a worker assembles from cloned data as the caller does: %s",
  (role) => {
    const served = assemblyTask(mixed);
    let taken = 0;
    const thread = { index: 0, waitFor() {} };
    // Its worker takes all of the assembly, and backwards.
    const team = {
      ...soloTeam,
      size: 2,
      share(task, data) {
        if (task.name !== served.name) return soloTeam.share(task, data);
        const work = served.prepare(structuredClone(data), thread);
        const run = (count, phase) => {
          for (let item = count - 1; item >= 0; item--, taken++) work(item, phase);
        };
        return { run, release() {} };
      },
    };
    const [alone, shared] = [{}, { team, recipe: role }].map((options) => {
      const solution = new Solution(block([6, 6, 6], mixed(role)), options);
      expect(solution.advance(1).failure).toBeUndefined();
      return solution.displacement();
    });
    expect(taken).toBeGreaterThan(0);
    expect(shared).toEqual(alone);
  },
);

test("a problem that needs more than the memory is refused, with the estimate", () => {
  const problem = block([10, 10, 10], mixed("multiplier"));
  const make = (memoryLimit) => () => new Solution(problem, { memoryLimit });
  expect(make(1e6)).toThrow(
    /with 3993 displacements the model is too large: its cells alone need 0\.00112 GiB/,
  );
  expect(make(5e6)).toThrow(ProblemError);
  expect(make(5e6)).toThrow(
    /it needs about 0\.0\d+ GiB of memory, and there is 0\.00466 GiB\. Coarsen the mesh/,
  );
  expect(make(1e8)).not.toThrow();
});
