import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: [fileURLToPath(new URL("vitest.setup.ts", import.meta.url))],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // V8 compiles the kernel anew in each process, and part of it after each full collection, so have few of both.
    isolate: false,
    execArgv: ["--initial-old-space-size=512"],
    unstubGlobals: true,
    // Sibling packages load as built, as users get them, and run at full speed.
    server: { deps: { external: [/\/dist\//] } },
  },
});
