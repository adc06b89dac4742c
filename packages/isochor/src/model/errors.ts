/** The keys and indices that lead to a value in a model. */
export type Path = readonly (string | number)[];

export interface Fault {
  readonly path: Path;
  /** The value and the cure. */
  readonly message: string;
}

/** The model cannot be solved as it stands. Each line of the message gives a place, a value and a cure. */
export class ModelError extends Error {
  override readonly name = "ModelError";
  readonly faults: readonly Fault[];

  /** `locate` gives the file and line of a path. */
  constructor(faults: readonly Fault[], locate: (path: Path) => string | undefined = () => undefined) {
    const lines = faults.map(({ path, message }) =>
      [locate(path), formatPath(path), message].filter(Boolean).join(": "),
    );
    super(lines.join("\n"));
    this.faults = faults;
  }
}

export function fault(path: Path, message: string): ModelError {
  return new ModelError([{ path, message }]);
}

/** Runs `action`, and gives a place in the model to an error of a lower package. */
export function placing<Value>(
  path: Path,
  kind: new (...args: never[]) => Error,
  action: () => Value,
): Value {
  try {
    return action();
  } catch (error) {
    throw error instanceof kind ? fault(path, error.message) : error;
  }
}

export function formatPath(path: Path): string {
  const step = (key: string | number): string =>
    typeof key === "number" ? `[${key}]` : /^[\w$-]+$/.test(key) ? `.${key}` : `[${quote(key)}]`;
  return path.map(step).join("").replace(/^\./, "");
}

const LONGEST_QUOTE = 80;

/** A value as its user would recognise it, cut short if it is long. */
export function quote(value: unknown): string {
  let text: string;
  try {
    text = typeof value === "object" || typeof value === "string" ? JSON.stringify(value) : String(value);
  } catch {
    text = "a value that contains itself";
  }
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

export function list(items: readonly string[], type: "conjunction" | "disjunction" = "conjunction"): string {
  return new Intl.ListFormat("en-GB", { type }).format(items);
}
