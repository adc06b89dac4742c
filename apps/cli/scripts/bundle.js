// Node takes longer to find and load the command's three hundred modules than to solve a small model.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
cpSync("node_modules/@isochor/web/dist", "dist/web", { recursive: true });
const { metafile } = await build({
  // The packages look for their workers beside themselves, under these names.
  entryPoints: {
    main: "src/main.ts",
    "team-worker": "../../packages/sparse/dist/node/team-worker.js",
    "solve-worker": "../../packages/isochor/dist/node/solve-worker.js",
    "sweep-worker": "../../packages/sweep/dist/node/sweep-worker.js",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // It starts workers from files of its own.
  external: ["tinypool"],
  // Some dependencies are CommonJS, and require Node's own modules.
  banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
  logLevel: "warning",
  metafile: true,
});

// The libraries' licences ask that their notices go with any copy.
const folders = Object.keys(metafile.inputs).flatMap(
  (file) => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
);
const notices = [...new Set(folders)].sort().map((folder) => {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((own) => /^licen[cs]e/i.test(own));
  return `## ${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8").trim() : ""}\n`;
});
writeFileSync("dist/NOTICES.md", `# Libraries in this bundle\n\n${notices.join("\n")}`);
