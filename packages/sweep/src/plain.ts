import { fault, type Path } from "isochor/internal";

const DEEPEST = 32;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value))
  );
}

/** A copy that JSON holds without loss, since jobs are sent and hashed as that. */
export function plain(value: unknown, path: Path): unknown {
  if (path.length > DEEPEST)
    throw fault(path.slice(0, 3), "this contains itself, or is nested too deeply. Write it out.");
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))
    return value;
  if (value === Infinity && path.some((step) => /(^|\.)bulk$/.test(String(step)))) return "incompressible";
  if (typeof value === "number") throw fault(path, `${value} will not do. Give a finite number.`);
  if (Array.isArray(value)) return value.map((item, k) => plain(item, [...path, k]));
  if (!isRecord(value)) {
    throw fault(
      path,
      "this is not plain data, and a study holds nothing else. Name a built-in formulation, and keep a mesh in a file.",
    );
  }
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, plain(item, [...path, key])]));
}
