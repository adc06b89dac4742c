import { cescottoLimit } from "./cescotto-limit.ts";
import type { Suite } from "./check.ts";
import { eulerColumn } from "./euler-column.ts";
import { hertzContact } from "./hertz-contact.ts";
import { rivlinTurning } from "./rivlin-turning.ts";
import { sekiBlock } from "./seki-block.ts";
import { sekiTube } from "./seki-tube.ts";

export const instabilitiesAndContact: Suite[] = [
  cescottoLimit,
  eulerColumn,
  hertzContact,
  rivlinTurning,
  sekiTube,
  sekiBlock,
];
