import fc from "fast-check";
import { vi } from "vitest";

fc.configureGlobal({ seed: 1944 });
// Each file gets its own copy of the package's source and helpers, though they share a process.
vi.resetModules();
