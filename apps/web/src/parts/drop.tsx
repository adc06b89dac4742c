import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { fitsInLink, MOST_LINKED } from "../state/link.ts";
import type { NamedFile } from "../state/state.ts";
import { Problem } from "./notices.tsx";

/** A tab holds each file several times over. */
const MOST_BYTES = 200e6;

interface Props {
  readonly prompt: string;
  /** Those that the page has now. */
  readonly held: readonly NamedFile[];
  onFiles(files: NamedFile[]): void | Promise<void>;
}

/** Takes files that are chosen here, or dropped anywhere on the page. They never leave the browser. */
export function Drop({ prompt, held, onFiles }: Props): JSX.Element {
  const [error, setError] = useState<string>();
  const take = async (files: readonly File[]): Promise<void> => {
    try {
      const large = files.find(({ size }) => size > MOST_BYTES);
      if (large)
        throw new Error(
          `${large.name} is over ${MOST_BYTES / 1e6} MB, the limit here. Use the command line for it.`,
        );
      const read = async (file: File): Promise<NamedFile> => ({
        name: file.name,
        bytes: new Uint8Array(await file.arrayBuffer()),
      });
      if (files.length > 0) await onFiles(await Promise.all(files.map(read)));
      setError(undefined);
    } catch (error) {
      const { name, message } = error as Error;
      setError(
        name === "Error" ? message : "That could not be read. If it is a folder, drop the files in it.",
      );
    }
  };
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "drop") void take([...event.dataTransfer.files]);
    };
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    return () => listening.abort();
  });
  return (
    <>
      <label class="drop">
        {prompt}, or <u>choose files</u>
        <input
          type="file"
          multiple
          onChange={({ currentTarget: input }) => {
            void take([...(input.files ?? [])]);
            input.value = "";
          }}
        />
      </label>
      <Problem text={error} />
      {!fitsInLink(held) && (
        <p class="aside">
          These files are over {MOST_LINKED / 1e3} kB, so a link will not hold them. Send them beside it.
        </p>
      )}
    </>
  );
}
