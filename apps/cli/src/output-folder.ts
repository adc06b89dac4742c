import { accessSync, closeSync, constants, mkdirSync, openSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "./exit.ts";

export class OutputFolder {
  private readonly path: string;

  /** Fails now, rather than after a long solve, if the folder cannot be written to. */
  constructor(path: string) {
    this.path = path;
    this.attempt(() => {
      mkdirSync(path, { recursive: true });
      accessSync(path, constants.W_OK);
    });
  }

  /** Returns the file's path. An interrupted write leaves the old file whole. */
  write(name: string, text: string | Iterable<string>): string {
    const file = join(this.path, name);
    this.attempt(() => {
      const partial = openSync(`${file}.partial`, "w");
      try {
        for (const piece of typeof text === "string" ? [text] : text) writeFileSync(partial, piece);
      } finally {
        closeSync(partial);
      }
      renameSync(`${file}.partial`, file);
    });
    return file;
  }

  private attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw new UsageError(
        `--out: cannot write to ${JSON.stringify(this.path)} (${(error as Error).message}). Choose another folder.`,
      );
    }
  }
}
