// Node takes longer to find and load the command's three hundred modules than to solve a small model.
import { cpSync, rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
cpSync("node_modules/@isochor/web/dist", "dist/web", { recursive: true });
await build({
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
});
