import type { Entry, JobBuilder } from "../job.ts";
import {
  type Block,
  choiceOf,
  errorAt,
  fieldsOf,
  freshKey,
  placeOf,
  quote,
  real,
  required,
} from "./blocks.ts";
import { checkParameters } from "./keywords.ts";

/** The amplitudes that a deck's loads use, as a model's. One that none uses is never read. */
export class Amplitudes {
  readonly used: Record<string, Entry> = {};
  readonly #blocks = new Map<string, Block>();
  readonly #builder: JobBuilder;

  constructor(blocks: readonly Block[], builder: JobBuilder) {
    this.#builder = builder;
    for (const block of blocks.filter(({ keyword }) => keyword === "amplitude"))
      this.#blocks.set(freshKey(block, this.#blocks), block);
  }

  /** The model's name for the amplitude of a load or a boundary, if it has one. */
  of({ parameters, line }: Block): string | undefined {
    const name = parameters.get("amplitude");
    if (!name) return undefined;
    const block = this.#blocks.get(name.toLowerCase());
    if (!block)
      throw errorAt(line, `there is no amplitude ${quote(name)}. Correct the name, or add its *AMPLITUDE.`);
    const delay = real(parameters.get("timedelay"), line);
    const key = `${name.toLowerCase()} from time ${delay}`;
    this.used[key] ??= this.#builder.placed(read(block, delay), placeOf(block.line));
    return key;
  }

  /** The full value from the start. */
  atOnce(): string {
    this.used.step = { points: [[0, 1]] };
    return "step";
  }
}

function read(block: Block, delay: number): Entry {
  checkParameters(
    block,
    "name definition time value smooth input fixedinterval begin scalex scaley shiftx shifty",
  );
  choiceOf(block, "value", ["relative"]);
  const definition = choiceOf(block, "definition", ["tabular", "smooth step", "equally spaced"]);
  const number = (name: string, fallback: string): number =>
    real(block.parameters.get(name) ?? fallback, block.line);
  const rows = block.data.map((line) => ({ line, values: fieldsOf(line).map((field) => real(field, line)) }));
  const values = rows.flatMap((row) => row.values);
  const isSpaced = definition === "equally spaced";
  const odd = isSpaced ? undefined : rows.find((row) => row.values.length % 2 === 1);
  if (odd || values.length === 0)
    throw errorAt(
      odd?.line ?? block.line,
      "an amplitude's value is missing here. Give pairs of a time and a value.",
    );
  const interval = isSpaced ? real(required(block, "fixedinterval"), block.line) : 0;
  const points = isSpaced
    ? values.map((value, k) => [number("begin", "0") + k * interval, value])
    : values.flatMap((time, k) => (k % 2 === 0 ? [[time, values[k + 1]]] : []));
  return {
    points: points.map(([time, value]) => [
      number("scalex", "1") * time + number("shiftx", "0") + delay,
      number("scaley", "1") * value + number("shifty", "0"),
    ]),
    smooth: definition === "smooth step",
    time: choiceOf(block, "time", ["step time", "total time"]) === "total time" ? "total" : "stage",
  };
}
