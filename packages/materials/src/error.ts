/** A material that cannot be used as given. The message quotes the value and gives the cure. */
export class MaterialError extends Error {
  override readonly name = "MaterialError";
  /** The key of the material's entry that is at fault. */
  readonly key: string;

  constructor(key: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.key = key;
  }
}

const LONGEST_QUOTE = 200;

/** A value as a message quotes it. */
export function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if (typeof value === "string")
    return `"${value.slice(0, LONGEST_QUOTE)}${value.length > LONGEST_QUOTE ? "…" : ""}"`;
  if (typeof value !== "object" || value === null) return String(value);
  // Not JSON, which would show NaN as null.
  return `{${Object.entries(value)
    .map(([key, entry]) => `${key}: ${show(entry)}`)
    .join(", ")}}`;
}

/** A derived number, without its round-off. */
export function rounded(value: number): number {
  return Number(value.toPrecision(6));
}
