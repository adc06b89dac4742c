// What becomes of files that are dropped or chosen, on any page. They never leave the browser.
import { isExample } from "../examples.ts";
import { perform } from "../work/pool.ts";
import type { NamedFile, State, TestFile } from "./state.ts";

/** A tab holds each file several times over. */
const MOST_BYTES = 200e6;
/** The words in a file's name that suggest each kind of test. */
export const MODES = {
  equibiaxial: /biax/i,
  planar: /planar|shear/i,
  volumetric: /vol|bulk/i,
  uniaxial: /^/,
};

export function asTest(file: NamedFile): TestFile {
  const [mode] = Object.entries(MODES).find(([, words]) => words.test(file.name)) ?? [];
  return { ...file, mode: mode as TestFile["mode"] };
}

async function read(file: File): Promise<NamedFile> {
  if (file.size > MOST_BYTES)
    throw new Error(
      `${file.name} is over ${MOST_BYTES / 1e6} MB, the limit here. Use the command line for it.`,
    );
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} could not be read. If it is a folder, drop the files in it.`);
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

export async function intake(files: readonly File[], state: State): Promise<Partial<State>> {
  const dropped = await Promise.all(files.map(read));
  if (state.page !== "fit" && !dropped.every(({ name }) => /\.[ct]sv$/i.test(name)))
    return { page: "model", files: await perform("arrange", { dropped, open: state.files }) };
  const isReplaced = (test: TestFile): boolean =>
    dropped.some(({ name }) => name === test.name) || (isExample(test) && !dropped.every(isExample));
  return { page: "fit", tests: [...state.tests.filter((test) => !isReplaced(test)), ...dropped.map(asTest)] };
}
