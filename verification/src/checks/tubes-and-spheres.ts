import type { Suite } from "./check.ts";

export const tubesAndSpheres: Suite[] = [];
