import type { NamedFile } from "./state/state.ts";

const texts = import.meta.glob<string>("../../../docs/examples/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The manual's own. */
export const examples: readonly NamedFile[] = Object.entries(texts).map(([path, text]) => ({
  name: path.slice(path.lastIndexOf("/") + 1),
  bytes: new TextEncoder().encode(text),
}));

/** False once it has been edited. */
export function isExample({ name, bytes }: NamedFile): boolean {
  return examples.some(
    (own) =>
      own.name === name &&
      own.bytes.length === bytes.length &&
      own.bytes.every((byte, k) => byte === bytes[k]),
  );
}
