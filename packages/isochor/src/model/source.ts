import { decodeText, formatOf, type Job } from "@isochor/io";
import stripJsonComments from "strip-json-comments";
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type ScalarTag } from "yaml";
import { type Files, readBytes, UnreadableFile } from "../files.ts";
import { fault, ModelError, type Path } from "./errors.ts";
import { withJob } from "./job.ts";
import type { Model } from "./model.ts";

const LARGEST_FILE = 5_000_000;

/** Such as 1.D-3, pasted from a deck. It needs a point or a sign, since 2d1 is as likely a name. */
const FORTRAN_NUMBER: ScalarTag = {
  tag: "tag:yaml.org,2002:float",
  default: true,
  test: /^[-+]?(?:(?:\d+\.\d*|\.\d+)[dD][-+]?|\d+[dD][-+])\d+$/,
  resolve: (text) => Number(text.replace(/d/i, "e")),
};

/** A model, or the path of a JSON or YAML file that holds one, of an Abaqus or CalculiX deck, or of FLagSHyP's input. */
export type ModelSource = Model | string;

/** Where a model's data came from. */
export interface Origin {
  readonly file?: string;
  readonly files?: Files;
  readonly job?: Job;
}

/** Hands a model's data to `use`. If it came from a file, every fault found in it gets its line. */
export async function withModel<Value>(
  source: ModelSource,
  use: (data: unknown, origin: Origin) => Promise<Value>,
  files?: Files,
): Promise<Value> {
  if (typeof source !== "string") return use(source, { files });
  const bytes = await bytesOf(source, "model", files);
  const format = formatOf(bytes, source);
  if (format === "Abaqus" || format === "FLagSHyP")
    return withJob(bytes, source, files, (job) => use(job.model, { file: source, job }));
  if (format)
    throw fault([], `${source} is a mesh, not a model. Name it in a model file: mesh: {file: ...}.`);
  return withText(textOf(bytes, source, "model"), source, (data) => use(data, { file: source, files }));
}

/**
 * Reads a JSON or YAML file as model files are read, and hands its data to `use`. If that rejects with a `ModelError`,
 * each fault gets its line. Messages call the file a `kind`, such as "study".
 */
export async function readDocument<Value>(
  file: string,
  kind: string,
  use: (data: unknown) => Promise<Value>,
): Promise<Value> {
  return withText(textOf(await bytesOf(file, kind), file, kind), file, use, kind);
}

function bytesOf(file: string, kind: string, files?: Files): Promise<Uint8Array> {
  return readBytes(file, files).catch((error) => {
    throw error instanceof UnreadableFile
      ? fault([], `${error.message} Check the ${kind} file's path.`)
      : error;
  });
}

/** Hands the data of JSON or YAML to `use`, and gives every fault found in it its line of `source`. */
export async function withText<Value>(
  text: string,
  source: string,
  use: (data: unknown) => Promise<Value>,
  kind = "model",
): Promise<Value> {
  const lines = new LineCounter();
  const document = parseDocument(text, {
    lineCounter: lines,
    customTags: [FORTRAN_NUMBER],
    prettyErrors: false,
    logLevel: "error",
  });
  const at = (offset: number): string => `${source}:${lines.linePos(offset).line}`;
  const [syntax] = document.errors;
  if (syntax) {
    const message = `${syntax.message} (column ${lines.linePos(syntax.pos[0]).col}). A ${kind} file must be valid JSON or YAML.`;
    throw new ModelError([{ path: [], message }], () => at(syntax.pos[0]));
  }
  try {
    return await use(toData(() => document.toJS()));
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    throw new ModelError(error.faults, (path) => {
      const offset = offsetOf(document.contents, path);
      return offset === undefined ? source : at(offset);
    });
  }
}

function textOf(bytes: Uint8Array, file: string, kind: string): string {
  if (bytes.length > LARGEST_FILE) {
    throw fault(
      [],
      `${file} is over ${LARGEST_FILE / 1e6} MB, the limit for a ${kind} file. Keep the mesh in a file of its own.`,
    );
  }
  const text = decodeText(bytes);
  if (text.trim() === "") {
    const cure =
      kind === "model"
        ? "A model needs at least a mesh, materials and constraints"
        : `Write the ${kind} in it`;
    throw fault([], `${file} is empty. ${cure}.`);
  }
  // The parser takes CRLF, but not a lone CR.
  const plain = text.replace(/\r(?!\n)/g, "\n");
  // Comments become spaces, so lines and columns hold. In YAML, // is text.
  return /\.json[c5]?$/i.test(file) ? stripJsonComments(plain) : plain;
}

/** YAML's aliases are only resolved, and found wanting, when the document becomes data. */
function toData(convert: () => unknown): unknown {
  try {
    return convert();
  } catch (error) {
    throw fault([], `${(error as Error).message}. Check the file's anchors (&) and aliases (*).`);
  }
}

/** Where the deepest part of `path` that is in the file starts. */
function offsetOf(node: unknown, [key, ...rest]: Path): number | undefined {
  if (isMap(node)) {
    const pair = node.items.find((item) => isScalar(item.key) && String(item.key.value) === key);
    return pair && (offsetOf(pair.value, rest) ?? start(pair.key));
  }
  const item = isSeq(node) && typeof key === "number" ? node.items[key] : undefined;
  return item === undefined ? undefined : (offsetOf(item, rest) ?? start(item));
}

function start(node: unknown): number | undefined {
  return isNode(node) ? node.range?.[0] : undefined;
}
