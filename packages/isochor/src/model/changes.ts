// Values that are put into a model by their paths, such as materials[0].bulk.
import { suggest } from "@isochor/formula";
import { type Fault, fault, formatPath, ModelError, type Path, quote } from "./errors.ts";

const EVERY = "*";
const STEP = /\[\s*(\d+|\*)\s*\]|\["([^"]*)"\]|\['([^']*)'\]|(?:^|\.)([^.[\]]+)/gy;

interface Change {
  readonly key: string;
  readonly path: readonly string[];
  readonly value: unknown;
}

/** Hands a changed copy of `data` to `use`. A fault in what was changed gets the path `["set", key]`. */
export async function withChanges<Value>(
  data: unknown,
  set: Readonly<Record<string, unknown>>,
  use: (data: unknown) => Promise<Value>,
): Promise<Value> {
  // A whole goes in before its parts, and every entry before one, so the order in which they are given is nothing.
  const breadth = ({ path }: Change): number => path.filter((step) => step === EVERY).length;
  const changes = Object.entries(set)
    .map(([key, value]) => ({ key, path: parsePath(key), value }))
    .sort((a, b) => a.path.length - b.path.length || breadth(b) - breadth(a));
  const keys = new Map<string, string>();
  for (const { key, path } of changes) {
    const twin = keys.get(formatPath(path));
    if (twin) throw fault(["set", key], `this is the same value as ${twin}. Keep one of them.`);
    keys.set(formatPath(path), key);
  }
  const changed = changes.reduce((whole, change) => put(whole, change, []), data);
  try {
    return await use(changed);
  } catch (error) {
    if (!(error instanceof ModelError) || changes.length === 0) throw error;
    throw new ModelError(error.faults.map((found) => blame(found, changes, data)));
  }
}

function parsePath(key: string): string[] {
  const steps = [...key.matchAll(STEP)];
  const path = steps.map(([, ...forms]) => forms.find((form) => form !== undefined) as string);
  if (path.length > 0 && steps.map(([text]) => text).join("") === key && !path.includes("__proto__"))
    return path;
  throw fault(
    ["set", key],
    'this is no path. Write it as in mesh.refine, materials[0].bulk or probes["a.b"].',
  );
}

function put(node: unknown, change: Change, at: Path): unknown {
  if (at.length === change.path.length) return change.value;
  const step = change.path[at.length];
  const refuse = (message: string): ModelError =>
    fault(["set", change.key], `${formatPath(at) || "the model"} ${message}`);
  const isIndex = step === EVERY || /^\d+$/.test(step);
  if (Array.isArray(node)) {
    if (node.length === 0) throw refuse("is an empty list. Give the whole of it.");
    if (!isIndex || Number(step) >= node.length) {
      const indices = node.length === 1 ? "[0]" : `[0] to [${node.length - 1}], or [*] for all`;
      throw refuse(`is a list of ${node.length}, counted from 0. Follow it with ${indices}.`);
    }
    return node.map((item, k) =>
      step === EVERY || k === Number(step) ? put(item, change, [...at, k]) : item,
    );
  }
  // A formulation's name is short for an object, which can take options.
  const whole = typeof node === "string" && formatPath(at) === "formulation" ? { name: node } : (node ?? {});
  if (typeof whole !== "object")
    throw refuse(`is ${quote(node)}, which has no ${quote(step)}. End the path there.`);
  if (step === EVERY) throw refuse("is no list. Name one of its keys.");
  const part = partOf(whole, step);
  if (part === undefined && /^(\d+|\*)$/.test(change.path[at.length + 1] ?? ""))
    throw refuse(`has no list ${quote(step)}. ${suggest(step, Object.keys(whole))}`);
  if (change.value === null && at.length === change.path.length - 1) {
    if (part === undefined)
      throw refuse(`has no ${quote(step)} to remove. ${suggest(step, Object.keys(whole))}`);
    return Object.fromEntries(Object.entries(whole).filter(([key]) => key !== step));
  }
  return { ...whole, [step]: put(part, change, [...at, step]) };
}

function partOf(node: unknown, step: string | number): unknown {
  return node instanceof Object && Object.hasOwn(node, step) ? node[step as keyof object] : undefined;
}

/** A change is to blame for a fault inside its value, or in a key that it made on the way there. */
function blame({ path, message }: Fault, changes: readonly Change[], original: unknown): Fault {
  const isNew = path.reduce(partOf, original) === undefined;
  const culprit = changes.findLast(
    (change) =>
      (path.length >= change.path.length || isNew) &&
      change.path.every((step, k) => k >= path.length || step === EVERY || step === String(path[k])),
  );
  if (!culprit) return { path, message };
  const isExact = path.length === culprit.path.length;
  return { path: ["set", culprit.key], message: isExact ? message : `${formatPath(path)}: ${message}` };
}
