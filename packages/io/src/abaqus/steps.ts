import type { Entry } from "../job.ts";
import { type Block, checkClosed, choiceOf, errorAt, fieldsOf, type Line, nameOf, real } from "./blocks.ts";

/** As a model has by default. A deck's first increment is a guess for another solver, and says little. */
const LEAST_STEPS = 10;
/** Increments finer than this are meant to help a solver, and ours cuts its own. */
const MOST_STEPS = 1000;
/** With CETOL the first increment is the shortest of many, so a *VISCO step follows it only this far. */
const MOST_AUTOMATIC = 100;

export interface Step {
  readonly opening: Block;
  readonly blocks: Block[];
}

/** A deck's steps, and what comes before them. */
export function stepsOf(blocks: readonly Block[]): { before: Block[]; steps: Step[] } {
  const before: Block[] = [];
  const steps: Step[] = [];
  let open: Step | undefined;

  for (const block of blocks) {
    const { keyword, line } = block;
    if (keyword === "step") {
      checkClosed(open);
      open = { opening: block, blocks: [] };
      steps.push(open);
    } else if (open && keyword === "endstep") open = undefined;
    else if (open) open.blocks.push(block);
    else if (
      /^(endstep|static|visco|cload|dload|dsload)$/.test(keyword) ||
      (keyword === "boundary" && steps.length > 0)
    )
      throw errorAt(line, `this ${nameOf(block)} is in no step. Put it between a *STEP and its *END STEP.`);
    else before.push(block);
  }
  checkClosed(open);
  return { before, steps };
}

export function isViscous({ blocks }: Step): boolean {
  return blocks.some(({ keyword }) => keyword === "visco");
}

/** A stage's name, duration and steps. */
export function timingOf({ opening, blocks }: Step): Entry {
  const [procedure, second] = blocks.filter(({ keyword }) => keyword === "static" || keyword === "visco");
  if (!procedure || second)
    throw errorAt((second ?? opening).line, "a step needs exactly one *STATIC or *VISCO. Give it one.");
  const [line = procedure.line, stray] = procedure.data;
  if (stray)
    throw errorAt(
      stray,
      `${nameOf(procedure)} takes one line. Put this one under its keyword, or remove it.`,
    );
  const fields = procedure.data.length > 0 ? fieldsOf(line) : [];
  const [first, period, , longest] = [0, 1, 2, 3].map((k) => real(fields[k], line));
  if (Math.min(first, period, longest) < 0)
    throw errorAt(line, "a time here is negative. Give times above 0.");
  if (procedure.parameters.has("riks")) return { name: opening.parameters.get("name") || undefined };
  const duration = period || 1;
  const count = (increment: number): number => Math.ceil(duration / (increment || duration) - 1e-6) || 1;
  const creeps = procedure.keyword === "visco";
  const isFixed = procedure.parameters.has("direct") || (creeps && !procedure.parameters.has("cetol"));
  const steps = isFixed
    ? count(first)
    : Math.max(LEAST_STEPS, count(longest), creeps ? Math.min(count(first), MOST_AUTOMATIC) : 0);
  return { name: opening.parameters.get("name") || undefined, duration, steps: Math.min(steps, MOST_STEPS) };
}

/** The line of a last step's *STATIC, RIKS. */
export function riksOf(steps: readonly Step[]): Line | undefined {
  const [first] = steps.flatMap((step) =>
    step.blocks.filter(({ parameters }) => parameters.has("riks")).map((block) => ({ step, block })),
  );
  if (!first || first.step === steps.at(-1))
    return first && (first.block.data[0] ?? { ...first.block.line, text: "" });
  throw errorAt(first.block.line, "only the last step can have RIKS. Remove the steps after it.");
}

/** What a step asks for that is done otherwise here. */
export function departuresOf(steps: readonly Step[]): string[] {
  // Once it is on, it stays on.
  const { opening } = steps[0];
  const isLinear = !opening.parameters.has("nlgeom") || choiceOf(opening, "nlgeom", ["yes", "no"]) === "no";
  const isDamped = steps.some(({ blocks }) => blocks.some(({ parameters }) => parameters.has("stabilize")));
  return [
    ...(isLinear ? ["The first *STEP has no NLGEOM, but large deformation is followed all the same."] : []),
    ...(isDamped ? ["STABILIZE is passed over: there is no artificial damping here."] : []),
  ];
}
