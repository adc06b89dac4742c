// Bonet and Wood (1997), section 8.12.1: two irregular six-node triangles under F = diag(2, 3/4), in plane strain.
import { box, type Mesh } from "@isochor/mesh";
import { solve } from "isochor";
import { check, printed, type Suite } from "./check.ts";

/** The irregularity is ours: the midside nodes slide along the square's sides, and its diagonal bows. */
function patch(): Mesh {
  const square = box({ size: [1, 1], divisions: [1, 1], cell: "tri6" });
  const shifts = [0.08, -0.05];
  return { ...square, coordinates: square.coordinates.map((x, k) => (x === 0.5 ? x + shifts[k % 2] : x)) };
}

export const bonetPatch: Suite = {
  name: "bonet-patch",
  title: "The patch test: Cauchy stress at the worst Gauss point",
  async run() {
    const { converged, state } = await solve({
      mesh: patch(),
      analysis: "plane-strain",
      formulation: "displacement",
      materials: [{ model: "coupled-neo-hooke", mu: 100, lambda: 100 }],
      constraints: [
        { on: "xmin", x: 0 },
        { on: "ymin", y: 0 },
        { on: "xmax", x: 1 },
        { on: "ymax", y: -0.25 },
      ],
    });
    const stress = converged && state ? [...state.fields.points.stress] : [];
    return Object.entries({ σxx: "227.03", σyy: "-2.136" }).map(([label, text], component) => {
      const miss = (value: number): number => Math.abs(value - Number(text));
      const [actual] = stress.filter((_, k) => k % 6 === component).sort((a, b) => miss(b) - miss(a));
      return check({
        name: `bonet-patch: ${label}`,
        source: "Bonet and Wood (1997), section 8.12.1",
        actual,
        ...printed(text),
      });
    });
  },
};
