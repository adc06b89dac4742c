import { type Model, solve } from "isochor";

/** Solves a model, and reads a probe's component at full load; NaN if the solve stopped short. */
export async function probesOf(model: Model): Promise<(name: string, component: number) => number> {
  const { converged, probes } = await solve(model, { state: false });
  return (name, component) => (converged ? probes[name][component] : Number.NaN);
}
