// The only place that touches files: those that are given, or else on disk under Node and by URL in a browser.
import { checkFileSize, FileError, filesBeside, type Include } from "@isochor/io";
import { fault } from "./model/errors.ts";

/** The bytes of files, by their paths. A path that is not among them stands for the one file of its last name. */
export type Files = Readonly<Record<string, Uint8Array>>;

/** A file that could not be read. The message says why, and gives no cure. */
export class UnreadableFile extends Error {}

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** Where `file` is, when it is named in the file `from`. */
export function relativeTo(from: string | undefined, file: string, files?: Files): string {
  if (files) return file;
  const path = globalThis.process?.getBuiltinModule?.("node:path");
  if (!path) return new URL(file, new URL(from ?? "", location.href)).href;
  // Model files travel between Windows and the rest.
  const portable = file.replaceAll("\\", "/");
  return from === undefined || path.isAbsolute(portable) ? portable : path.join(path.dirname(from), portable);
}

/** Reads the other files of a deck. */
export function includeFor(deck: string, files?: Files): Include | undefined {
  return files ? (path) => among(files, path) : filesBeside(deck);
}

function among(files: Files, path: string): Uint8Array {
  const lastName = (own: string): string => own.replace(/^.*[\\/]/, "");
  const alike = Object.hasOwn(files, path)
    ? [path]
    : Object.keys(files).filter((own) => lastName(own) === lastName(path));
  if (alike.length !== 1) throw new Error("it is not among the files given");
  checkFileSize(files[alike[0]].length, path);
  return files[alike[0]];
}

export async function readBytes(file: string, files?: Files): Promise<Uint8Array> {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs/promises");
  try {
    if (files) return among(files, file);
    if (fs) {
      checkFileSize((await fs.stat(file)).size, file);
      return await fs.readFile(file);
    }
    const reply = await fetch(file);
    if (!reply.ok) throw new Error(`the server answers ${reply.status}`);
    return new Uint8Array(await reply.arrayBuffer());
  } catch (error) {
    if (error instanceof FileError) throw fault([], error.message);
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UnreadableFile(`cannot read ${file}: ${REASONS[code] ?? message}.`);
  }
}
