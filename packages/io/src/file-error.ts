/** A file that cannot be used. The message names the file, the place, the fault and the cure. */
export class FileError extends Error {
  override readonly name = "FileError";
}

/** A piece of a file, short enough for a message and free of control characters. */
export function excerpt(text = "", longest = 40): string {
  return JSON.stringify(text.length > longest ? `${text.slice(0, longest)}...` : text);
}
