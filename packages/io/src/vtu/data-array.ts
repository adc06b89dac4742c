// A DataArray's numbers, in each of the ways that VTK stores them.
import { type XmlElement, XmlText } from "@rgrove/parse-xml";
import { unzlibSync } from "fflate";
import { excerpt } from "../file-error.ts";
import { LIMITS } from "../limits.ts";
import { parseReal } from "../text.ts";
import { childrenOf, SAVE_AGAIN, type VtkDocument } from "./document.ts";

type Reader = (view: DataView, at: number, littleEndian: boolean) => number | bigint;

const NUMBER_TYPES = new Map<string, [size: number, read: Reader]>([
  ["Int8", [1, (view, at) => view.getInt8(at)]],
  ["UInt8", [1, (view, at) => view.getUint8(at)]],
  ["Int16", [2, (view, at, little) => view.getInt16(at, little)]],
  ["UInt16", [2, (view, at, little) => view.getUint16(at, little)]],
  ["Int32", [4, (view, at, little) => view.getInt32(at, little)]],
  ["UInt32", [4, (view, at, little) => view.getUint32(at, little)]],
  ["Int64", [8, (view, at, little) => view.getBigInt64(at, little)]],
  ["UInt64", [8, (view, at, little) => view.getBigUint64(at, little)]],
  ["Float32", [4, (view, at, little) => view.getFloat32(at, little)]],
  ["Float64", [8, (view, at, little) => view.getFloat64(at, little)]],
]);

/** Deflate packs no more than this many bytes into one. */
const BEST_COMPRESSION = 1032;

/** A fault in one array, which is yet to be told its place. */
class BadArray extends Error {}

/** Gives the next so many bytes of an array. */
type Stream = (length: number) => Uint8Array;

/** Exactly `count` numbers. Memory is taken only once the file is seen to hold them. */
export function readArray(document: VtkDocument, array: XmlElement, count: number): Float64Array {
  try {
    return array.attributes.format === "ascii"
      ? fromText(ownText(array), count)
      : fromBytes(document, array, count);
  } catch (error) {
    if (!(error instanceof BadArray)) throw error;
    throw document.error(array, `the array ${excerpt(array.attributes.Name ?? "Points")} ${error.message}`);
  }
}

/** Without that of the notes that VTK nests in an array. */
function ownText({ children }: XmlElement): string {
  return children.map((child) => (child instanceof XmlText ? child.text : "")).join(" ");
}

function checkCount(found: number, expected: number): void {
  if (found !== expected)
    throw new BadArray(`has ${found} values, where the file calls for ${expected}. ${SAVE_AGAIN}`);
}

function fromText(text: string, count: number): Float64Array {
  const values: number[] = [];
  for (const [word] of text.matchAll(/\S+/g)) {
    const value = parseReal(word);
    if (Number.isNaN(value)) throw new BadArray(`has ${excerpt(word)}, which is no number. Correct it.`);
    values.push(value);
  }
  checkCount(values.length, count);
  return Float64Array.from(values);
}

function fromBytes(document: VtkDocument, array: XmlElement, count: number): Float64Array {
  const { byte_order, header_type = "UInt32", compressor } = document.root.attributes;
  const decode = (bytes: Uint8Array, type: string): Float64Array => {
    const [size, read] = numberType(type);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return new Float64Array(bytes.length / size).map((_, k) =>
      Number(read(view, k * size, byte_order !== "BigEndian")),
    );
  };
  const next = open(document, array);
  const header = (words: number): Float64Array =>
    decode(next(words * numberType(header_type)[0]), header_type);
  const { type } = array.attributes;
  const [size] = numberType(type);
  if (!compressor) {
    checkCount(header(1)[0] / size, count);
    return decode(next(count * size), type);
  }
  if (compressor !== "vtkZLibDataCompressor") {
    throw new BadArray(`is packed by ${excerpt(compressor)}. Save it with zlib, or with no compression.`);
  }
  const [blocks, blockSize, lastSize] = header(3);
  checkCount(blocks && ((blocks - 1) * blockSize + (lastSize || blockSize)) / size, count);
  if (count * size > LIMITS.bytes) {
    throw new BadArray(`unpacks to over ${LIMITS.bytes / 1e6} MB, which is the limit. Use a coarser mesh.`);
  }
  return decode(
    inflate(
      Array.from(header(blocks), (length) => next(length)),
      blockSize,
      count * size,
    ),
    type,
  );
}

function numberType(name: string): [size: number, read: Reader] {
  const type = NUMBER_TYPES.get(name);
  if (type) return type;
  throw new BadArray(`has the type ${excerpt(name)}. Use one of ${[...NUMBER_TYPES.keys()].join(", ")}.`);
}

function inflate(blocks: readonly Uint8Array[], blockSize: number, length: number): Uint8Array {
  const damaged = new BadArray(`cannot be unpacked. ${SAVE_AGAIN}`);
  if (length > BEST_COMPRESSION * blocks.reduce((sum, block) => sum + block.length, 0)) throw damaged;
  const whole = new Uint8Array(length);
  for (const [k, block] of blocks.entries()) {
    const out = whole.subarray(k * blockSize, (k + 1) * blockSize);
    try {
      // The library does not check the sum that ends a block, and a wrong coordinate may look like a right one.
      const sum = new DataView(block.buffer, block.byteOffset).getUint32(block.length - 4);
      if (adler32(unzlibSync(block, { out })) !== sum) throw damaged;
    } catch {
      throw damaged;
    }
  }
  return whole;
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let k = 0; k < bytes.length; k++) {
    low = (low + bytes[k]) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

function open(document: VtkDocument, array: XmlElement): Stream {
  const { format } = array.attributes;
  if (format === "binary") return base64Stream(new TextEncoder().encode(ownText(array).replace(/\s+/g, "")));
  if (format !== "appended")
    throw new BadArray(`has the format ${excerpt(format)}. Use ascii, binary or appended.`);
  const bytes = document.appended.subarray(document.count(array, "offset"));
  const isRaw = childrenOf(document.root, "AppendedData")[0]?.attributes.encoding === "raw";
  return isRaw ? rawStream(bytes) : base64Stream(bytes);
}

function rawStream(bytes: Uint8Array): Stream {
  let at = 0;
  return (length) => {
    at += length;
    if (at > bytes.length) throw new BadArray(`ends too soon. ${SAVE_AGAIN}`);
    return bytes.subarray(at - length, at);
  };
}

/** Some writers pad a header apart from its data and some do not, so each read stops at a whole four characters. */
function base64Stream(characters: Uint8Array): Stream {
  const next = rawStream(characters);
  let spare = "";
  return (length) => {
    const text = new TextDecoder().decode(next(4 * Math.ceil(Math.max(0, length - spare.length) / 3)));
    const decoded = spare + decodeBase64(text);
    if (decoded.length < length) throw new BadArray(`ends too soon. ${SAVE_AGAIN}`);
    spare = decoded.slice(length);
    return new Uint8Array(length).map((_, k) => decoded.charCodeAt(k));
  };
}

function decodeBase64(text: string): string {
  try {
    return atob(text);
  } catch {
    throw new BadArray(`is not valid base64. ${SAVE_AGAIN}`);
  }
}
