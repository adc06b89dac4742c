import { defineConfig } from "vite";

export default defineConfig({
  // So that the files work from any folder of any server.
  base: "./",
  worker: { format: "es" },
  build: {
    target: "es2023",
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    license: { fileName: "NOTICES.md" },
  },
  logLevel: "warn",
});
