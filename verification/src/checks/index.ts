import { ahmadiBlock } from "./ahmadi-block.ts";
import { ahmadiCook } from "./ahmadi-cook.ts";
import { alyPenalty } from "./aly-penalty.ts";
import { alyTube } from "./aly-tube.ts";
import { shells } from "./basar-shells.ts";
import { benchmarkCures } from "./benchmark-cures.ts";
import { bonetFlagshyp } from "./bonet-flagshyp.ts";
import { bonetPatch } from "./bonet-patch.ts";
import { bonetStrip } from "./bonet-strip.ts";
import { calculixNecking } from "./calculix-necking.ts";
import { cescottoLimit } from "./cescotto-limit.ts";
import { cescottoSphere } from "./cescotto-sphere.ts";
import type { Suite } from "./check.ts";
import { dealiiBlock } from "./dealii-block.ts";
import { eulerColumn } from "./euler-column.ts";
import { gholapAxisymmetry } from "./gholap-axisymmetry.ts";
import { gruttmannHomogeneous } from "./gruttmann-homogeneous.ts";
import { membranes } from "./gruttmann-membranes.ts";
import { hamzahTube } from "./hamzah-tube.ts";
import { hertzContact } from "./hertz-contact.ts";
import { kakavasTube } from "./kakavas-tube.ts";
import { kimBar } from "./kim-bar.ts";
import { kimCube } from "./kim-cube.ts";
import { kimTensors } from "./kim-tensors.ts";
import { malkusBricks } from "./malkus-bricks.ts";
import { malkusDogbone } from "./malkus-dogbone.ts";
import { notesLaws } from "./notes-laws.ts";
import { pasconCook, pasconStrip } from "./pascon.ts";
import { plasticCycles, plasticHardening } from "./plastic-bar.ts";
import { rivlinTurning } from "./rivlin-turning.ts";
import { sekiBlock } from "./seki-block.ts";
import { sekiEigenvalues } from "./seki-eigenvalues.ts";
import { sekiElastica } from "./seki-elastica.ts";
import { sekiTube } from "./seki-tube.ts";
import { shariffTube } from "./shariff-tube.ts";
import { simoPenalty } from "./simo-penalty.ts";
import { viscousFlow, viscousRelaxation } from "./viscous-bar.ts";

/** Every published and closed-form result that is reproduced. */
export const suites: readonly Suite[] = [
  alyTube,
  alyPenalty,
  hamzahTube,
  shariffTube,
  kakavasTube,
  simoPenalty,
  cescottoSphere,
  ahmadiCook,
  ahmadiBlock,
  dealiiBlock,
  malkusDogbone,
  malkusBricks,
  bonetFlagshyp,
  bonetPatch,
  bonetStrip,
  kimBar,
  kimCube,
  kimTensors,
  gholapAxisymmetry,
  sekiEigenvalues,
  sekiElastica,
  cescottoLimit,
  eulerColumn,
  hertzContact,
  rivlinTurning,
  sekiTube,
  sekiBlock,
  ...membranes,
  ...shells,
  plasticHardening,
  plasticCycles,
  viscousRelaxation,
  viscousFlow,
  pasconStrip,
  pasconCook,
  calculixNecking,
  notesLaws,
  gruttmannHomogeneous,
  benchmarkCures,
];
