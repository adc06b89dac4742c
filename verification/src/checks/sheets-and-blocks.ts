import { ahmadiBlock } from "./ahmadi-block.ts";
import { ahmadiCook } from "./ahmadi-cook.ts";
import { bonetExample } from "./bonet-example.ts";
import { bonetPatch } from "./bonet-patch.ts";
import { bonetStrip } from "./bonet-strip.ts";
import type { Suite } from "./check.ts";
import { dealiiBlock } from "./dealii-block.ts";
import { gholapAxisymmetry } from "./gholap-axisymmetry.ts";
import { kimBar } from "./kim-bar.ts";
import { kimCube } from "./kim-cube.ts";
import { kimTensors } from "./kim-tensors.ts";
import { malkusBricks } from "./malkus-bricks.ts";
import { malkusDogbone } from "./malkus-dogbone.ts";
import { sekiEigenvalues } from "./seki-eigenvalues.ts";
import { sekiElastica } from "./seki-elastica.ts";

export const sheetsAndBlocks: Suite[] = [
  ahmadiCook,
  ahmadiBlock,
  dealiiBlock,
  malkusDogbone,
  malkusBricks,
  bonetExample,
  bonetPatch,
  bonetStrip,
  kimBar,
  kimCube,
  kimTensors,
  gholapAxisymmetry,
  sekiEigenvalues,
  sekiElastica,
];
