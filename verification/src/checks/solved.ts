import { type Model, type Result, solve } from "isochor";

/** Solves a model, and reads a probe's component at full load; NaN if the solve stopped short. */
export async function probesOf(model: Model): Promise<(name: string, component: number) => number> {
  const { converged, probes } = await solve(model, { state: false });
  return (name, component) => (converged ? probes[name][component] : Number.NaN);
}

/** Nothing if the solve stopped short. */
export async function solved(model: Model): Promise<Result | undefined> {
  const result = await solve(model);
  return result.converged ? result : undefined;
}
