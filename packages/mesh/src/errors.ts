/** A mesh, or a request for one, that cannot be used. The message is written for the user. */
export class MeshError extends Error {
  override readonly name = "MeshError";
}

/** The most nodes, and the most cells, that a generator, `refine` or `elevate` will make. */
const sizeLimit = 5_000_000;

export function checkSize(subject: string, size: { nodes: number; cells: number }, cure: string): void {
  for (const [what, count] of Object.entries(size)) {
    if (count > sizeLimit) {
      const [asked, limit] = [count, sizeLimit].map((n) => n.toLocaleString("en-GB"));
      throw new MeshError(`${subject} would make about ${asked} ${what}; the limit is ${limit}. ${cure}`);
    }
  }
}

/** A value as the user typed it. Unlike JSON, this keeps NaN and Infinity. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(quote).join(", ")}]`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
