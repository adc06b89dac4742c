import type { Suite } from "./check.ts";

export const sheetsAndBlocks: Suite[] = [];
