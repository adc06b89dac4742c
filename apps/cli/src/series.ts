import { parse } from "node:path";
import { flagshypWriter, formatOf, writePvd } from "@isochor/io";
import { type State, type Step, toCsv, toVtu } from "isochor";
import { readInput } from "./input.ts";
import type { OutputFolder } from "./output-folder.ts";

/** A solve's files. They are rewritten at each step, so that whatever stops it, its converged steps are on disk. */
export class Series {
  /** What has been written, in a sentence. */
  summary?: string;
  private readonly folder: OutputFolder;
  private readonly input: string;
  private readonly steps: Step[] = [];
  private flagshyp?: { write: ReturnType<typeof flagshypWriter>; text: string };

  constructor(folder: OutputFolder, input: string) {
    this.folder = folder;
    this.input = input;
  }

  add(step: Step, state: State): void {
    const { folder, steps, input } = this;
    const { name, ext } = parse(input);
    if (steps.length === 0) this.lookAtInput();
    const fileOf = (count: number): string => `${name}-${String(count).padStart(4, "0")}.vtu`;
    folder.write(fileOf(steps.push(step)), toVtu(state));
    folder.write(`${name}-probes.csv`, toCsv(steps));
    // ParaView sorts by time, so a path whose load turns back goes by its steps' numbers.
    const times = steps.map(({ loadFactor, time = loadFactor }) => time);
    const rises = times.every((time, k) => k === 0 || time > times[k - 1]);
    const index = folder.write(
      `${name}.pvd`,
      writePvd(times.map((time, k) => ({ time: rises ? time : k + 1, file: fileOf(k + 1) }))),
    );
    this.summary = `Wrote ${index}, which ParaView opens, and the probes beside it as CSV.`;
    if (!this.flagshyp) return;
    this.flagshyp.text += this.flagshyp.write(step.loadFactor, state);
    // The input itself must survive, whatever it is called.
    const listing = folder.write(`${name}${/^\.out$/i.test(ext) ? ext : ""}.out`, this.flagshyp.text);
    this.summary += ` ${listing} is in FLagSHyP's layout.`;
  }

  private lookAtInput(): void {
    const bytes = readInput(this.input, "a model file");
    if (formatOf(bytes, this.input) === "FLagSHyP")
      this.flagshyp = { write: flagshypWriter(bytes), text: "" };
  }
}
