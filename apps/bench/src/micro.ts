import { Solution } from "@isochor/kernel";
import { type MaterialSpec, material, response } from "@isochor/materials";
import { box, type CellType, referenceCell } from "@isochor/mesh";
import { analyse, factor, fromTriplets, type Precision } from "@isochor/sparse";
import { inverse, multiply, polar, principalStretches, tensor2 } from "@isochor/tensor";
import Benchmark from "benchmark";
import { formulations } from "isochor";
import { table } from "./table.ts";

/** `run` does `count` of whatever the row counts. */
type Case = [name: string, run: () => unknown, count?: number];

const F = tensor2([1.3, 0.2, 0.05, -0.1, 0.9, 0.15, 0.02, 0.1, 0.85]);
const rubber: MaterialSpec = { model: "neo-hooke", mu: 1, bulk: 5000 };

function tensors(): Case[] {
  const [out, parts, stretches] = [tensor2(), polar(F), principalStretches(F)];
  return [
    ["product", () => multiply(F, F, out)],
    ["inverse", () => inverse(F, out)],
    ["principal stretches", () => principalStretches(F, stretches)],
    ["polar decomposition", () => polar(F, parts)],
  ];
}

function laws(): Case[] {
  const specs: MaterialSpec[] = [
    rubber,
    { model: "mooney-rivlin", c10: 0.4, c01: 0.1, bulk: 5000 },
    { model: "ogden", mu: [0.63, 0.0012, -0.01], alpha: [1.3, 5, -2], bulk: 5000 },
  ];
  return specs.map((spec) => {
    const [law, out] = [material(spec), response()];
    return [`${spec.model}, stress and tangent`, () => law.respond(F, out, true)];
  });
}

/** With no load a step is one assembly, and nothing to solve. */
function assembly(name: string, cell: CellType): Case {
  const dimension = referenceCell(cell).dimension;
  const directions = [0, 1, 2].slice(0, dimension);
  const mesh = box({
    size: directions.map(() => 1),
    divisions: directions.map(() => (dimension === 3 ? 4 : 16)),
    cell,
  });
  const solution = new Solution(
    {
      mesh,
      analysis: dimension === 3 ? "3d" : "plane-strain",
      formulation: formulations.filter((formulation) => formulation.name === name)[0],
      parts: [{ material: material(rubber), cells: [...mesh.cells.keys()] }],
      constraints: (mesh.sets.get("xmin")?.nodes ?? []).flatMap((node) =>
        directions.map((direction) => ({ node, direction, displacement: 0 })),
      ),
    },
    { tolerance: Infinity },
  );
  const step = (): void => {
    const { residuals } = solution.advance(solution.loadFactor + 2 ** -24);
    if (residuals.length !== 1) throw new Error(`A step of ${name} was not one assembly.`);
  };
  return [`${name} on ${cell}, residual and tangent`, step, mesh.cells.length];
}

function denseFactor(size: number, precision: Precision): Case {
  const columns = Array.from({ length: size }, (_, j) => Array<number>(size - j).fill(j)).flat();
  const rows = Array.from({ length: size }, (_, j) =>
    Array.from({ length: size - j }, (_, k) => j + k),
  ).flat();
  const values = rows.map((i, k) => (i === columns[k] ? size : Math.sin(k)));
  const matrix = fromTriplets({ size, symmetric: true, rows, columns, values });
  const analysis = analyse(matrix);
  const ldl = factor(analysis, matrix.values, { precision });
  return [
    `dense LDLᵀ of order ${size}, ${precision}, per 1000 flops`,
    () => ldl.refactor(matrix.values),
    analysis.flops / 1000,
  ];
}

export function micro(): void {
  const row = table("Kernel, on one thread", "ns", "± %");
  const cells: [string, CellType][] = [
    ["q1p0", "quad4"],
    ["hybrid-stress", "quad4"],
    ["q1p0", "hex8"],
    ["hu-washizu", "hex8"],
    ["hybrid-stress", "hex8"],
    ["p2p1", "tet10"],
    ["q2q1", "hex27"],
  ];
  const cases = [
    ...tensors(),
    ...laws(),
    ...cells.map(([name, cell]) => assembly(name, cell)),
    denseFactor(2000, "double"),
    denseFactor(2000, "single"),
  ];
  for (const [name, run, count = 1] of cases) {
    const { stats, error } = new Benchmark(name, () => void run(), { maxTime: 1 }).run();
    if (error) throw error;
    row(name, (1e9 * stats.mean) / count, Math.round(stats.rme));
  }
}
