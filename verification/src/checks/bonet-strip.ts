// Bonet and Wood (1997), section 8.12.4. Their mean dilatation element is Q1-P0-P0; its 256 cells are taken as uniform.
import { check, printed, type Suite } from "./check.ts";
import { probesOf } from "./solved.ts";

const HALF_SIDE = 10;

export const bonetStrip: Suite = {
  name: "bonet-strip",
  title: "A clamped square in plane strain, pulled to three times its length",
  async run() {
    const probe = await probesOf({
      mesh: { box: { size: [HALF_SIDE, HALF_SIDE], divisions: [16, 16], cell: "quad4" } },
      analysis: "plane-strain",
      formulation: "hu-washizu",
      materials: [{ model: "neo-hooke", mu: 0.4225, bulk: 5 }],
      constraints: [
        { on: "xmin", x: 0 },
        { on: "ymin", y: 0 },
        { on: "xmax", x: 2 * HALF_SIDE, y: 0 },
      ],
      probes: { waist: { displacement: [0, HALF_SIDE] } },
    });
    return [
      check({
        name: "bonet-strip: stretch across the waist",
        source: "Bonet and Wood (1997), section 8.12.4",
        actual: 1 + probe("waist", 1) / HALF_SIDE,
        ...printed("0.3711"),
      }),
    ];
  },
};
