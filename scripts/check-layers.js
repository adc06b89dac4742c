// Fails if a package imports from its own layer or a higher one, or does not declare exactly what it imports.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";

/** From the bottom up. Packages on one line may not import one another. */
const LAYERS = [
  ["packages/tensor", "packages/formula", "packages/sparse", "packages/mesh"],
  ["packages/materials", "packages/io"],
  ["packages/kernel", "packages/fit"],
  ["packages/terms", "packages/diagnostics"],
  [
    "packages/penalty",
    "packages/mixed-up",
    "packages/hu-washizu",
    "packages/plane-stress",
    "packages/hybrid-stress",
    "packages/membrane",
    "packages/shell",
  ],
  ["packages/isochor"],
  ["packages/sweep", "packages/report", "verification"],
  ["apps/web"],
  ["apps/cli", "apps/bench"],
];

const root = resolve(import.meta.dirname, "..");
const packages = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
  .concat("verification")
  .filter((folder) => existsSync(join(root, folder, "package.json")))
  .map((folder) => ({
    folder,
    layer: LAYERS.findIndex((layer) => layer.includes(folder)),
    manifest: JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")),
  }));

function* faultsOf({ folder, layer, manifest }) {
  if (layer < 0) yield `${folder} has no layer. Add it to scripts/check-layers.js.`;
  const bundle = join(root, folder, "scripts/bundle.js");
  const bundling = existsSync(bundle) ? readFileSync(bundle, "utf8") : "";
  // What is bundled is needed only to build.
  const declared = Object.keys({ ...manifest.dependencies, ...(bundling && manifest.devDependencies) });
  for (const other of packages) {
    if (declared.includes(other.manifest.name) && other.layer >= layer) {
      yield `${folder} depends on ${other.folder}, which is not below it.`;
    }
  }
  // A stored result is known by our version alone, so that must settle what is installed.
  for (const [name, version] of Object.entries(manifest.private ? {} : (manifest.dependencies ?? {})))
    if (!/^(\d+\.\d+\.\d+|workspace:\*)$/.test(version))
      yield `${folder} depends on ${name} ${version}. Give one exact version.`;

  const unused = new Set(declared.filter((name) => !bundling.includes(name)));
  const source = join(root, folder, "src");
  for (const file of readdirSync(source, { recursive: true }).filter((name) => /\.tsx?$/.test(name))) {
    const text = readFileSync(join(source, file), "utf8");
    for (const [, specifier] of text.matchAll(
      /(?:^import |^(?:import|export|\}).* from |\bimport\()"([^"]+)"/gm,
    )) {
      const place = `${folder}/src/${file} imports ${specifier}`;
      if (specifier.startsWith(".")) {
        const target = resolve(source, dirname(file), specifier);
        if (relative(join(root, folder), target).startsWith(".."))
          yield `${place}, from outside its package.`;
      } else if (specifier.startsWith("node:")) {
        if (!folder.startsWith("apps/") && !file.startsWith("node"))
          yield `${place}, which a browser lacks. Keep it under src/node.`;
      } else if (!(specifier in (manifest.imports ?? {}))) {
        const [name] = specifier.match(/^(@[^/]+\/)?[^/]+/);
        if (!declared.includes(name)) yield `${place}, which is not among its dependencies.`;
        unused.delete(name);
      }
    }
  }
  for (const name of unused) yield `${folder} depends on ${name}, but never imports it.`;
}

const faults = packages.flatMap((entry) => [...faultsOf(entry)]);
const [own, command] = ["", "apps/cli"].map((folder) =>
  JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")),
);
if (JSON.stringify(own.dependencies) !== JSON.stringify(command.dependencies))
  faults.push("package.json installs the command from git, so give it the dependencies of apps/cli.");
for (const fault of faults) console.error(fault);
console.log(`Layering: ${packages.length} packages, ${faults.length} faults.`);
process.exitCode = faults.length > 0 ? 1 : 0;
