import type { Team } from "@isochor/sparse";

/** What a solve may use of the machine. */
export interface Resources {
  /** Threads to share the linear algebra. The results are the same, bit for bit, with any team or none. */
  readonly team?: Team;
  /**
   * Lets the team share the assembly too. Its workers must serve an `assemblyTask`, which makes the problem's
   * formulation from this plain data, and each material from its `spec`.
   */
  readonly recipe?: unknown;
  /** In bytes. A problem that would need more is refused. */
  readonly memoryLimit?: number;
}

export function sharesAssembly(resources: Resources): resources is Resources & { team: Team } {
  return resources.recipe !== undefined && (resources.team?.size ?? 1) > 1;
}
