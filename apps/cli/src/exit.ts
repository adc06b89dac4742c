export const EXIT = { done: 0, noConvergence: 1, failedCheck: 1, badInput: 2 } as const;

/** A fault in what the command was asked to do. The message gives the cure. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** By name, so that the packages that define these errors need not be loaded. */
const BAD_INPUT = [
  "UsageError",
  "ModelError",
  "FileError",
  "MeshError",
  "MaterialError",
  "FitError",
  "SweepError",
];

export function isBadInput(error: unknown): error is Error {
  return error instanceof Error && BAD_INPUT.includes(error.name);
}
