import { readFileSync, statSync } from "node:fs";
import { checkFileSize, FileError } from "@isochor/io";
import { UsageError } from "./exit.ts";

/** `wanted` is the kind of file to ask for, if this one cannot be read. */
export function readInput(file: string, wanted: string): Uint8Array {
  try {
    checkFileSize(statSync(file).size, file);
    return readFileSync(file);
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new UsageError(`cannot read ${file} (${(error as Error).message}). Give the path of ${wanted}.`);
  }
}
