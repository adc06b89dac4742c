// A deck cut into blocks, with its included files spliced in.

import { LIMITS } from "../limits.ts";
import { decodeText } from "../text.ts";
import { type Block, blockOf, errorAt, type Line, quote, required } from "./blocks.ts";

/** Gives a file that a deck names, or throws an error that says why not. */
export type Include = (path: string) => Uint8Array;

const DEEPEST_INCLUDE = 20;
const MOST_INCLUDES = 10_000;

export function readBlocks(
  bytes: Uint8Array,
  name: string,
  include?: Include,
): { blocks: Block[]; lastLine: number } {
  const blocks: Block[] = [];
  let [size, includes, lastLine] = [bytes.length, 0, 1];

  const read = (content: Uint8Array, chain: readonly string[]): void => {
    const file = chain[chain.length - 1];
    const texts = decodeText(content).split(/\r\n?|\n/);
    for (let k = 0; k < texts.length; k++) {
      const line = { text: texts[k].trim(), file, number: k + 1 };
      if (chain.length === 1 && line.text !== "") lastLine = line.number;
      if (line.text === "" || line.text.startsWith("**")) continue;
      if (!line.text.startsWith("*")) {
        blocks.at(-1)?.data.push(line);
        continue;
      }
      // Many writers end a keyword line with a comma that continues nothing, so the next must look like a parameter.
      while (
        texts[k].trimEnd().endsWith(",") &&
        /^\s*([a-z][a-z ]*=|(gen[a-z]*|internal|unsorted)\s*(,|$))/i.test(texts[k + 1] ?? "")
      ) {
        line.text += texts[++k].trim();
      }
      const block = blockOf(line);
      if (block.keyword !== "include") blocks.push(block);
      const isSpliced =
        block.keyword === "include" ||
        (/^(node|element|amplitude)$/.test(block.keyword) && block.parameters.has("input"));
      if (isSpliced) splice(block, chain);
    }
  };

  const splice = (block: Block, chain: readonly string[]): void => {
    const path = required(block, "input");
    if (chain.includes(path)) {
      throw errorAt(
        block.line,
        `${path} includes itself: ${[...chain, path].join(" → ")}. Remove one *INCLUDE.`,
      );
    }
    const content = fetchInput(path, block.line, include);
    size += content.length;
    if (chain.length > DEEPEST_INCLUDE || ++includes > MOST_INCLUDES || size > LIMITS.bytes) {
      throw errorAt(
        block.line,
        `a deck may include ${MOST_INCLUDES} files, ${DEEPEST_INCLUDE} deep and of ${LIMITS.bytes / 1e6} MB in all. Join some, or use a coarser mesh.`,
      );
    }
    read(content, [...chain, path]);
  };

  read(bytes, [name]);
  return { blocks, lastLine };
}

function fetchInput(path: string, line: Line, include?: Include): Uint8Array {
  if (!include) throw errorAt(line, `other files cannot be read here. Paste ${quote(path)} into the deck.`);
  try {
    return include(path);
  } catch (error) {
    throw errorAt(
      line,
      `cannot read ${quote(path)}: ${(error as Error).message}. Give its path relative to the deck.`,
    );
  }
}
