import { decodeText } from "@isochor/io";
import { type Benchmark, type CompareOptions, type Comparison, compare, toVtu } from "isochor";
import { parseDocument } from "yaml";
import { type Frame, frameOf } from "../bodies/frame.ts";
import { type Surface, surfaceOf } from "../bodies/surface.ts";
import type { NamedFile } from "../state/state.ts";

export interface CompareInput {
  /** Of files, the first is the model or the deck. */
  readonly subject: Benchmark | readonly NamedFile[];
  readonly formulations: readonly string[];
}

/** A step of one run. Its first has the surface. */
export interface Progress {
  readonly formulation: string;
  readonly cell: string;
  readonly surface?: Surface;
  readonly frame: Frame;
}

function run({ subject, formulations }: CompareInput, onStep: CompareOptions["onStep"]): Promise<Comparison> {
  const options = { formulations, onStep, shapes: false };
  if ("meshes" in subject) return compare(subject, options);
  return compare(subject[0].name, {
    ...options,
    files: Object.fromEntries(subject.map(({ name, bytes }) => [name, bytes])),
  });
}

/** A model's own formulation runs, ticked or not. The comparison reports any fault in the file. */
function namedIn(subject: CompareInput["subject"]): string[] {
  if ("meshes" in subject || !/\.(ya?ml|json)$/i.test(subject[0].name)) return [];
  const model = parseDocument(decodeText(subject[0].bytes), { logLevel: "silent" });
  const name = model.getIn(["formulation", "name"]) ?? model.get("formulation");
  return typeof name === "string" ? [name] : [];
}

export function compareTask(input: CompareInput, emit: (progress: Progress) => void): Promise<Comparison> {
  let last: string | undefined;
  const formulations = [...new Set([...input.formulations, ...namedIn(input.subject)])];
  return run({ ...input, formulations }, (step, stateOf, { formulation, cell }) => {
    const state = stateOf();
    emit({
      formulation,
      cell,
      frame: frameOf(step, state),
      surface: last === formulation ? undefined : surfaceOf(state.mesh),
    });
    last = formulation;
  });
}

/** Solves one formulation again as far as a step, from 1, since the page keeps too little of each for a whole file. */
export function vtuTask({ step, ...input }: CompareInput & { step: number }): Promise<string> {
  let count = 0;
  return new Promise((resolve, reject) => {
    run(input, (_, stateOf) => {
      if (++count < step) return;
      resolve(toVtu(stateOf()));
      throw new Error("The later steps are not needed.");
    }).then(() => reject(new Error("The run did not reach that step.")), reject);
  });
}
