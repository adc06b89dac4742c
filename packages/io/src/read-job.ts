import { abaqusJob } from "./abaqus/job.ts";
import { parseDeck } from "./abaqus/parse.ts";
import { FileError } from "./file-error.ts";
import { flagshypJob } from "./flagshyp/job.ts";
import { parseFlagshyp } from "./flagshyp/parse.ts";
import { type FlagshypState, writeFlagshyp } from "./flagshyp/write.ts";
import { formatOf, type ReadOptions, UNNAMED } from "./format.ts";
import type { Job } from "./job.ts";
import { checkFileSize } from "./limits.ts";

/** An Abaqus or CalculiX deck, or FLagSHyP's input, as a model. */
export function readJob(bytes: Uint8Array, { name = UNNAMED, include }: ReadOptions = {}): Job {
  checkFileSize(bytes.length, name);
  const format = formatOf(bytes, name);
  if (format === "Abaqus") return abaqusJob(parseDeck(bytes, name, include), name);
  if (format === "FLagSHyP") return flagshypJob(parseFlagshyp(bytes, name), name);
  throw new FileError(
    `${name}, line 1: this is no job. Give an Abaqus or CalculiX deck, or FLagSHyP's input.`,
  );
}

/** For FLagSHyP's input, a function that writes each solved state as the next increment of that program's output. */
export function flagshypWriter(
  bytes: Uint8Array,
  { name = UNNAMED }: ReadOptions = {},
): (loadFactor: number, state: FlagshypState) => string {
  const input = parseFlagshyp(bytes, name);
  let increment = 0;
  return (loadFactor, state) => writeFlagshyp(input, ++increment, loadFactor, state);
}
