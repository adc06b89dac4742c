// Which of our formulations is nearest to each element type.
import type { JobElement } from "../job.ts";

const MEAN_DILATATION =
  "Abaqus gives it a mean dilatation; CalculiX integrates it in full, as the formulation displacement does.";
const ONE_POINT = "Only the volume is taken at one point here, so it needs no hourglass control.";

/** By the node count and the suffixes. Later names serve where the first cannot take the material or the cells. */
// biome-ignore format: a table
const NEAREST: [type: RegExp, formulations: string[], remark?: string][] = [
  [/^CPS/, ["plane-stress"]],
  [/^(C3D8|C[PA][EX]4)$/, ["hu-washizu"], MEAN_DILATATION],
  [/^(C3D8|C[PA][EX]4)H$/, ["q1p0"]],
  [/^(C3D8|C[PA][EX]4)RH?$/, ["q1p0"], ONE_POINT],
  [/^(C3D8|C[PA][EX]4)IH?$/, ["eas", "q1p0"]],
  [/^(C3D2[07]|C[PA][EX]8)$/, ["displacement", "q2p1"]],
  [/^(C3D2[07]|C[PA][EX]8)R$/, ["sri", "q2p1"], "Only the volume has the reduced rule here."],
  [/^(C3D2[07]|C[PA][EX]8)R?H$/, ["q2p1"]],
  [/^(C3D10|C[PA][EX]6)(H|HS|I|M|MH)$/, ["p2p1"]],
  [/H$/, ["mini", "q2q1"]],
  [/./, ["displacement", "p2p1", "mini"]],
];

export function nearestTo(code: string): JobElement {
  const [, formulations, remark] = NEAREST.find(([type]) => type.test(code)) as (typeof NEAREST)[number];
  return { name: code, formulations, remark };
}
