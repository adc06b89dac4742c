import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: [fileURLToPath(new URL("vitest.setup.ts", import.meta.url))],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Sibling packages load as built, as users get them, and run at full speed.
    server: { deps: { external: [/\/dist\//] } },
  },
});
