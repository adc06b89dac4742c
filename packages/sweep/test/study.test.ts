import fc from "fast-check";
import { expect, test } from "vitest";
import { valuesOf } from "../src/range.ts";
import { folder, inRepository, square, sweep, write } from "./support.ts";

test.for([
  [{ from: -0.3, to: 0.3, step: 0.1 }, [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]],
  [{ from: 1, to: 0, step: -0.4 }, [1, 0.6, 0.2]],
  [{ from: 0, to: 1, count: 5 }, [0, 0.25, 0.5, 0.75, 1]],
  [{ from: -1e-3, to: -10, count: 5, scale: "log" }, [-1e-3, -0.01, -0.1, -1, -10]],
  [{ from: 2, to: 40, step: 2, scale: "log" }, [2, 4, 8, 16, 32]],
])("the range %j has the numbers that one would type", ([range, values]) => {
  expect(valuesOf(range, [])).toEqual(values);
});

test("a range has its count and its ends, and never turns back", () => {
  const end = fc.integer({ min: 1, max: 1e6 }).map((n) => n / 997);
  fc.assert(
    fc.property(
      end,
      end,
      fc.integer({ min: 2, max: 300 }),
      fc.constantFrom("linear", "log"),
      (from, to, count, scale) => {
        fc.pre(from !== to);
        const values = valuesOf({ from, to, count, scale }, []);
        expect([values.length, values[0], values.at(-1)]).toEqual([count, from, to]);
        expect(values).toEqual(values.toSorted((a, b) => (a - b) * (to - from)));
      },
    ),
  );
});

const refusal = (study) =>
  sweep(study, { onProgress: () => expect.unreachable("it began to run") }).then(
    () => expect.unreachable("it was taken"),
    (error) => `${error.name}: ${error.message.replaceAll(folder, "")}`,
  );
const varying = (...lines) => ["model: square.json", "vary:", ...lines.map((line) => `  ${line}`)].join("\n");
write("square.json", square);
write(
  "typo.yaml",
  `mesh: ${JSON.stringify(square.mesh)}\nanalysis: plane-strain\nmaterials: [{model: neo-hook}]`,
);
write("lacking.inp", "*HEADING\n*INCLUDE, INPUT=nodes.inp\n");

test.for(
  [
    ["", /study.yaml is empty/],
    ["model: [\n", /study.yaml:2: .*A study file must be valid/],
    ["format: 2\nnovelty: 1", /:1: format: 2 is newer .* Update/],
    ["model: square.json\nformulations: [sri]", /:2: formulations: unknown key.* under "vary"/],
    ["model: square.json", /vary: missing/],
    ["vary: {steps: [1]}\nmodel: round.json", /:2: model: cannot read round.json: there is no such file/],
    [
      "vary: {steps: [1]}\nmodel: typo.yaml",
      /study.yaml:2: model: .*typo.yaml:3: .*Did you mean "neo-hooke"/,
    ],
    ["vary: {steps: [1]}\nmodel: lacking.inp", /:2: model: lacking.inp, line 2: cannot read "nodes.inp"/],
    ["vary: {steps: [1]}\nmodel:\n  materials: [{}]\n  mesh: 3", /:4: model.mesh: 3 will not do/],
    [
      varying("formulation:", "- q1p0", "- q2q2"),
      /:5: vary.formulation\[1\]: "q2q2" is unknown. Did you mean/,
    ],
    [varying("formulation: [plane-stress, q1p0]"), /:3: vary.formulation\[0\]: plane-stress .* Use q1p0/],
    [varying("steps: [1]", "materials[0].muu: [1, 2]"), /:4: .*Did you mean "mu"/],
    [varying("materails[0].mu: [1]"), /:3: .*no list "materails". Did you mean "materials"/],
    [varying("materials[1].mu: [1]"), /:3: .*list of 1, counted from 0/],
    [varying("mesh.bax.size: [[1, 2]]"), /:3: .*mesh.bax: unknown key. Did you mean "box"/],
    [varying("steps.count: [1]"), /steps is 2, which has no "count"/],
    [varying("mesh..refine: [1]"), /this is no path/],
    [varying("__proto__.steps: [1]"), /this is no path/],
    [varying("materials[0].mu: [1]", "materials.0.mu: [2]"), /:4: .*the same value as materials\[0\].mu/],
    [varying("steps: [1]", "size: {cases: {a: {steps: 2}}}"), /:4: .*vary.steps gives steps too/],
    [
      varying("size:", "  cases:", "    a: {}", "    b: {steps: 0}"),
      /:6: vary.size.cases.b.steps: 0 will not do/,
    ],
    [
      varying("mesh:", "- {box: {size: [1, 1], divisions: [1, 1], cell: quad4}}", "- fine.msh"),
      /:5: .*cannot read fine.msh/,
    ],
    [varying("steps: [1, 2, 1]"), /vary.steps\[2\]: 1 is in the list twice/],
    [varying("steps: 1, 2"), /"1, 2" will not do. Give a list/],
    [varying("mesh: {refine: [0, 1]}"), /join the keys, as in mesh.refine/],
    [varying("thickness: [.nan]"), /NaN will not do/],
    [varying("steps: {from: 1, to: 10, count: 5}"), /:3: vary.steps: 3.25 will not do/],
    [varying("steps: {from: 1, to: 10}"), /either count or step/],
    [varying("steps: {from: 1, to: 10, step: 0}"), /leads from 1 towards 10/],
    [varying("steps: {from: 0, to: 10, count: 3, scale: log}"), /one side of 0/],
    [
      varying("thickness: {from: 1, to: 2, step: 1e-12}"),
      /1,000,000,000,001 values, and a study may have 100,000/,
    ],
    [
      varying("steps: {from: 1, to: 400, step: 1}", "thickness: {from: 1, to: 2, count: 400}"),
      /400 × 400 makes 160,000/,
    ],
    [varying(`title: [${"a".repeat(100_000)}]`), /run 1 has 101 kB of values, and may have 100 kB/],
    [varying("title: &self [*self]"), /contains itself/],
  ].map(([text, message]) => [message, text]),
)("a study is refused before it runs: %s", async ([message, text]) => {
  const refused = await refusal(write("study.yaml", text));
  expect(refused).toMatch(/^ModelError: /);
  expect(refused).toMatch(message);
});

test("a value for a deck is blamed on the study, not on the deck", async () => {
  const model = inRepository("verification/decks/neo-hooke.inp");
  expect(await refusal({ model, vary: { "materials[0].bulc": [1] } })).toMatch(
    /^ModelError: vary\["materials/,
  );
});

test("a study cannot hold code", async () => {
  const formulation = [{ name: "own", element: () => ({}) }];
  expect(await refusal({ model: square, vary: { formulation } })).toMatch(/element: this is not plain data/);
});
