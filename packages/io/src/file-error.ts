/** A file that cannot be used. The message names the file, the place, the fault and the cure. */
export class FileError extends Error {
  override readonly name = "FileError";
}
