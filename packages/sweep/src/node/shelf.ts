import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { FileError, filesBeside, formatOf, readMesh } from "@isochor/io";
import { fault, type Path } from "isochor/internal";
import { formatSize, LIMITS } from "../limits.ts";
import { hashOf, type Job } from "./job.ts";

/** Study files travel between Windows and the rest. */
export function pathOf(folder: string, name: string): string {
  return resolve(folder, name.replaceAll("\\", "/"));
}

/** A study's files. Each is read once, so that an edit while the study runs cannot mix two versions. */
export class Shelf {
  /** By their hashes. */
  readonly contents = new Map<string, Uint8Array>();
  readonly #gathered = new Map<string, Job["files"]>();
  #size = 0;

  /** Returns the hash. `place` is where the study or the model asks for these bytes. */
  add(bytes: Uint8Array, place: Path): string {
    const hash = hashOf(bytes);
    if (!this.contents.has(hash)) this.#size += bytes.length;
    if (this.#size > LIMITS.studyFiles)
      throw fault(
        place,
        `a study's files may have ${formatSize(LIMITS.studyFiles)} in all. Split the study.`,
      );
    this.contents.set(hash, bytes);
    return hash;
  }

  read(folder: string, name: string, place: Path): Uint8Array {
    const path = pathOf(folder, name);
    let reason: string;
    try {
      const entry = statSync(path, { throwIfNoEntry: false });
      if (entry?.isFile() && entry.size <= LIMITS.runFiles) return readFileSync(path);
      reason = entry?.isFile()
        ? `it has ${formatSize(entry.size)}, and a run's files may have ${formatSize(LIMITS.runFiles)}. Use a coarser mesh`
        : "there is no such file. Give its path relative to the file that names it";
    } catch (error) {
      reason = `${(error as Error).message}. Check its path and its permissions`;
    }
    throw fault(place, `cannot read ${name}: ${reason}.`);
  }

  /** A mesh or a deck, with the files that it includes. */
  gather(folder: string, name: string, place: Path): Job["files"] {
    const key = JSON.stringify([folder, name]);
    const known = this.#gathered.get(key);
    if (known) return known;
    const bytes = this.read(folder, name, place);
    const all = [[name, bytes] as const, ...includesOf(bytes, name, pathOf(folder, name), place)];
    const files = all.map(([own, content]) => [own, this.add(content, place)] as const);
    this.#gathered.set(key, files);
    return files;
  }
}

function includesOf(bytes: Uint8Array, name: string, path: string, place: Path): Map<string, Uint8Array> {
  const included = new Map<string, Uint8Array>();
  if (formatOf(bytes, name) !== "Abaqus") return included;
  const beside = filesBeside(path) as (name: string) => Uint8Array;
  const include = (own: string): Uint8Array => included.set(own, beside(own)).get(own) as Uint8Array;
  try {
    readMesh(bytes, { name, include });
  } catch (error) {
    throw error instanceof FileError ? fault(place, error.message) : error;
  }
  return included;
}
