import { suggest } from "@isochor/formula";
import { type Fault, ModelError } from "isochor";
import { expecting, fault, type Path } from "isochor/internal";

/** A queue, a store or an option cannot be used. The message gives the cure, and never a password. */
export class SweepError extends Error {
  override readonly name = "SweepError";
}

export function expected(path: Path, value: unknown, what: string): ModelError {
  return fault(path, expecting(what).error({ input: value }));
}

export function checkKeys(data: object, known: readonly string[], path: Path, hint = ""): void {
  const unknown = Object.keys(data).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw fault([...path, unknown], `unknown key. ${suggest(unknown, known)}${hint}`);
}

/** The key of the change that a solve blames for a fault, if it blames one. */
export function keyOf({ path }: Fault): string | undefined {
  return path[0] === "set" ? String(path[1]) : undefined;
}

/** A solve's fault, with its path in the model. */
export function describeFault(found: Fault): string {
  return keyOf(found) ? `${keyOf(found)}: ${found.message}` : new ModelError([found]).message;
}
