import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { fitsInLink, MOST_LINKED } from "../state/link.ts";
import type { NamedFile } from "../state/state.ts";

interface Props {
  readonly prompt: string;
  /** Those that the page has now. */
  readonly held: readonly NamedFile[];
  onFiles(files: File[]): void;
}

/** Takes files that are dropped anywhere in the window. */
export function useDrop(onFiles: Props["onFiles"]): void {
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "drop") onFiles([...event.dataTransfer.files]);
    };
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    return () => listening.abort();
  });
}

export function Drop({ prompt, held, onFiles }: Props): JSX.Element {
  return (
    <>
      <label class="drop">
        {prompt}, or <u>choose files</u>
        <input
          type="file"
          multiple
          onChange={({ currentTarget: input }) => {
            onFiles([...(input.files ?? [])]);
            input.value = "";
          }}
        />
      </label>
      {!fitsInLink(held) && (
        <p class="aside">
          These files are over {MOST_LINKED / 1e3} kB, so a link will not hold them. Send them beside it.
        </p>
      )}
    </>
  );
}
