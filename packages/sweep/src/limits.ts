/** Each is checked before anything runs, and those of a job again by its worker. Sizes are in bytes. */
export const LIMITS = {
  runs: 100_000,
  axes: 20,
  /** A job without its model and files: chiefly the values that it sets. */
  job: 100_000,
  /** One run's model, mesh and includes. */
  runFiles: 200_000_000,
  studyFiles: 1_000_000_000,
};

export function formatCount(count: number): string {
  return count.toLocaleString("en-GB");
}

export function formatSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${formatCount(Math.ceil(bytes / 1e6))} MB`;
}
