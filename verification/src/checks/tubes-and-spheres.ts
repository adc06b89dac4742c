import { alyPenalty } from "./aly-penalty.ts";
import { alyTube } from "./aly-tube.ts";
import { cescottoSphere } from "./cescotto-sphere.ts";
import type { Suite } from "./check.ts";
import { hamzahTube } from "./hamzah-tube.ts";
import { kakavasTube } from "./kakavas-tube.ts";
import { shariffTube } from "./shariff-tube.ts";
import { simoPenalty } from "./simo-penalty.ts";

export const tubesAndSpheres: Suite[] = [
  alyTube,
  alyPenalty,
  hamzahTube,
  shariffTube,
  kakavasTube,
  simoPenalty,
  cescottoSphere,
];
