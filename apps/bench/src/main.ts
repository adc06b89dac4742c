// pnpm bench [SECTION..]: prints Markdown tables. docs/performance.md explains them.
import { availableParallelism, cpus } from "node:os";
import { micro } from "./micro.ts";
import { growth, meshes, peers, small } from "./solves.ts";
import { sparse } from "./sparse.ts";
import { sweeps } from "./sweeps.ts";

const sections: Record<string, () => void | Promise<void>> = {
  micro,
  peers,
  growth,
  meshes,
  small,
  sparse,
  sweeps,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
const unknown = chosen.find((name) => !Object.hasOwn(sections, name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from ${Object.keys(sections).join(", ")}.`);
  process.exitCode = 2;
} else {
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
  for (const name of chosen) {
    console.log(`\n## ${name}\n`);
    await sections[name]();
  }
}
