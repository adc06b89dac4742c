function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // Without a mark, an opening ASCII character gives it away by its zero byte.
  if (first > 0 && second === 0) return "utf-16le";
  if (first === 0 && second > 0) return "utf-16be";
  return undefined;
}

function decodeBytewise(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses its dashes, quotes and euro sign.
    return new TextDecoder("windows-1252").decode(bytes.subarray(hasMark ? 3 : 0), { stream: true });
  }
}

/** Text as people save it: UTF-8 or UTF-16, with or without byte-order marks, or failing those Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const wide = utf16Encoding(bytes);
  const text = wide ? new TextDecoder(wide).decode(bytes) : decodeBytewise(bytes);
  return text.replace(/^\uFEFF+/, "");
}

/** A number whose exponent may be Fortran's, as in 1.D-3; NaN if it is none. */
export function parseReal(text: string): number {
  const value = Number(text);
  return Number.isNaN(value) ? Number(text.replace(/d/i, "e")) : value;
}
