import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "isochor plugins "));
const BIN = fileURLToPath(new URL("../bin/isochor.js", import.meta.url));
const IMPORT = `import { q1p0 } from "${new URL("../../../packages/mixed-up/dist/index.js", import.meta.url)}";`;

function solveWith(name, code) {
  if (code !== undefined) writeFileSync(join(folder, name), code);
  return spawnSync(process.execPath, [BIN, "solve", "square.yaml", "--plugin", name, "--json"], {
    cwd: folder,
    encoding: "utf8",
  });
}

writeFileSync(
  join(folder, "square.yaml"),
  `mesh: {box: {size: [1, 1], divisions: [1, 1], cell: quad4}}
analysis: plane-strain
formulation: mine
materials: [{model: neo-hooke, mu: 1, bulk: incompressible}]
constraints: [{on: xmin, x: 0}, {on: ymin, y: 0}, {on: xmax, x: 1}]
probes: {force: {reaction: xmax}}`,
);

test("a model may name a plugin's formulation", () => {
  const { stdout } = solveWith("mine.mjs", `${IMPORT} export default [() => ({ ...q1p0(), name: "mine" })];`);
  expect(JSON.parse(stdout)).toMatchObject({
    formulation: "mine",
    probes: { force: [expect.closeTo(1.875, 7), expect.anything()] },
  });
});

test.for([
  ["absent.mjs", undefined, /--plugin: absent.mjs is not there/],
  ["slip.mjs", "export default {", /slip.mjs does not load.*Run it with node/],
  ["lonely.mjs", 'import "./its-friend.mjs";', /Install the packages that it imports/],
  ["named.mjs", "export const mine = {};", /no formulation as its default export/],
  ["taken.mjs", `${IMPORT} export default q1p0;`, /the name "q1p0" is taken/],
  ["partial.mjs", 'export default { name: "mine", element() {} };', /needs family, as a string/],
  ["unmade.cjs", "module.exports = () => typo;", /unmade.cjs, line 1: ReferenceError: typo/],
  [
    "typo (2).mjs",
    `${IMPORT} export default { ...q1p0(), name: "mine", element: (...given) => ({ ...q1p0().element(...given),\n evaluate() { typo; } }) };`,
    /typo \(2\).mjs, line 2: ReferenceError: typo/,
  ],
])("%s is refused", ([name, code, message]) => {
  const { status, stderr } = solveWith(name, code);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
