import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { excerpt, FileError } from "../file-error.ts";
import { decodeText } from "../text.ts";

export const SAVE_AGAIN = "The file is cut short or damaged: save it again.";

const APPENDED = new TextEncoder().encode("<AppendedData");
const UNDERSCORE = "_".charCodeAt(0);

/** A VTK file's XML, and the data after it, which may be raw bytes and so no XML at all. */
export class VtkDocument {
  readonly root: XmlElement;
  /** From just after the underscore that opens it. */
  readonly appended: Uint8Array;
  readonly #text: string;
  readonly #name: string;

  constructor(file: Uint8Array, name: string) {
    this.#name = name;
    // Raw data cannot be in UTF-16, so a file that is has only text.
    const isWide = file.subarray(0, 4).includes(0);
    const bytes = isWide ? new TextEncoder().encode(decodeText(file)) : file;
    const tag = bytes.findIndex(
      (byte, at) => byte === APPENDED[0] && APPENDED.every((b, k) => bytes[at + k] === b),
    );
    const end = tag < 0 ? -1 : bytes.indexOf(UNDERSCORE, tag);
    this.appended = bytes.subarray(end < 0 ? bytes.length : end + 1);
    const text =
      end < 0 ? decodeText(bytes) : `${decodeText(bytes.subarray(0, end))}</AppendedData></VTKFile>`;
    // XML allows nothing before its declaration, but a blank line there harms no one.
    this.#text = text.replace(/\r\n?/g, "\n").replace(/^(\s*)<\?xml[^>]*>/, "$1");
    try {
      this.root = parseXml(this.#text, { includeOffsets: true }).root as XmlElement;
    } catch (error) {
      if (error instanceof RangeError)
        throw new FileError(`${name}: its elements nest too deeply. ${SAVE_AGAIN}`);
      if (!(error instanceof XmlError)) throw error;
      const [reason] = error.message.split(/ \(line \d+/);
      throw new FileError(
        `${name}, line ${error.line}: this is not valid XML: ${reason.slice(0, 100)}. ${SAVE_AGAIN}`,
      );
    }
  }

  error(element: XmlElement, message: string): FileError {
    let line = 1;
    for (let at = 0; at < element.start; at++) if (this.#text[at] === "\n") line++;
    return new FileError(`${this.#name}, line ${line}: ${message}`);
  }

  /** The first child with this tag and, if one is given, this Name. */
  child(parent: XmlElement, tag: string, name?: string): XmlElement {
    const found = childrenOf(parent, tag).find(({ attributes }) => !name || attributes.Name === name);
    if (found) return found;
    throw this.error(
      parent,
      `<${parent.name}> has no <${tag}>${name ? ` named ${name}` : ""}. ${SAVE_AGAIN}`,
    );
  }

  count(element: XmlElement, attribute: string): number {
    const text = element.attributes[attribute] ?? "";
    if (/^\s*\d+\s*$/.test(text)) return Number(text);
    throw this.error(element, `${attribute} is ${excerpt(text)}, not a whole number. ${SAVE_AGAIN}`);
  }
}

export function childrenOf(parent: XmlElement, tag: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && child.name === tag,
  );
}
