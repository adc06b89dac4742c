// The only place that touches files: on disk under Node, by URL in a browser.
import { checkFileSize, FileError } from "@isochor/io";
import { fault } from "./model/errors.ts";

/** A file that could not be read. The message says why, and gives no cure. */
export class UnreadableFile extends Error {}

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** Where `file` is, when it is named in the file `from`. */
export function relativeTo(from: string | undefined, file: string): string {
  const path = globalThis.process?.getBuiltinModule?.("node:path");
  if (!path) return new URL(file, new URL(from ?? "", location.href)).href;
  // Model files travel between Windows and the rest.
  const portable = file.replaceAll("\\", "/");
  return from === undefined || path.isAbsolute(portable) ? portable : path.join(path.dirname(from), portable);
}

export async function readBytes(file: string): Promise<Uint8Array> {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs/promises");
  try {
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
