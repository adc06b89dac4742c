import { compare } from "isochor";
import { block } from "../block.ts";
import { cook } from "../cook.ts";
import { cylinder } from "../cylinder.ts";
import { dogbone } from "../dogbone.ts";
import { check, type Suite } from "./check.ts";

const CURES = ["sri", "q1p0", "q2q1", "q2p1", "p2p1", "hu-washizu", "plane-stress", "hybrid-stress"];

export const benchmarkCures: Suite = {
  name: "benchmark-cures",
  title: "The standard cures on the benchmarks, against each one's reference",
  async run({ full }) {
    const all = [...cylinder(), ...dogbone(), ...block(), ...cook()];
    const chosen = all.filter(({ name }) => full || name === "cylinder-axisymmetric");
    const { runs } = await compare(chosen, { formulations: CURES, shapes: false, threads: 1 });
    return chosen.flatMap(({ name, reference }) =>
      runs
        .filter(({ problem, cell }) => problem === name && cell !== "tri3")
        .map(({ formulation, cell, verdict, value }) =>
          check({
            name: `benchmark-cures: ${name}, ${formulation} on ${cell}`,
            source: reference.source,
            expected: reference.value,
            actual: verdict === "ok" ? value : null,
            tolerance: 0.03 * Math.abs(reference.value),
            basis: "3%, on the benchmark's own coarse mesh; its verdict must be ok",
          }),
        ),
    );
  },
};
