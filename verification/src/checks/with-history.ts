import { calculixNecking } from "./calculix-necking.ts";
import type { Suite } from "./check.ts";
import { pasconCook, pasconStrip } from "./pascon.ts";
import { plasticCycles, plasticHardening } from "./plastic-bar.ts";
import { viscousFlow, viscousRelaxation } from "./viscous-bar.ts";

export const withHistory: Suite[] = [
  plasticHardening,
  plasticCycles,
  viscousRelaxation,
  viscousFlow,
  pasconStrip,
  pasconCook,
  calculixNecking,
];
