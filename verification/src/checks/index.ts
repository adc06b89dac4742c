import { shells } from "./basar-shells.ts";
import type { Suite } from "./check.ts";
import { gruttmannHomogeneous } from "./gruttmann-homogeneous.ts";
import { membranes } from "./gruttmann-membranes.ts";
import { instabilitiesAndContact } from "./instabilities-and-contact.ts";
import { notesLaws } from "./notes-laws.ts";
import { sheetsAndBlocks } from "./sheets-and-blocks.ts";
import { tubesAndSpheres } from "./tubes-and-spheres.ts";
import { withHistory } from "./with-history.ts";

/** Every published and closed-form result that is reproduced. */
export const suites: readonly Suite[] = [
  ...tubesAndSpheres,
  ...sheetsAndBlocks,
  ...instabilitiesAndContact,
  ...membranes,
  ...shells,
  ...withHistory,
  notesLaws,
  gruttmannHomogeneous,
];
