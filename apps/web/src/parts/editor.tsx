import { decodeText } from "@isochor/io";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { NamedFile } from "../state/state.ts";
import type { CodeEditor, Marker } from "./code-mirror.ts";

/** A larger file is solved, but not shown. */
const LARGEST = 5e6;

interface Props {
  readonly file: NamedFile;
  /** Those of its lines that start with the file's name and a line are marked there. */
  readonly error?: string;
  onEdit(file: NamedFile): void;
}

function markersIn(error: string, name: string): Marker[] {
  return error.split("\n").flatMap((text) => {
    const [, line, message] =
      (text.startsWith(name) && /^(?::|, line )(\d+): (.*)/.exec(text.slice(name.length))) || [];
    return line ? { line: Number(line), message } : [];
  });
}

export function Editor({ file, error = "", onEdit }: Props): JSX.Element {
  const { name, bytes } = file;
  const holder = useRef<HTMLDivElement>(null);
  const listener = useRef(onEdit);
  listener.current = onEdit;
  const editor = useRef<CodeEditor | undefined>(undefined);
  const [library, setLibrary] = useState<typeof import("./code-mirror.ts")>();
  const isShown = bytes.length <= LARGEST;
  useEffect(() => void import("./code-mirror.ts").then(setLibrary), []);
  // All at once: before the next key can be typed, and so that no editor outlives its file.
  useLayoutEffect(() => {
    if (!library || !holder.current) return;
    const edit = (text: string): void => listener.current({ name, bytes: new TextEncoder().encode(text) });
    editor.current = library.createEditor(holder.current, name, /\.(ya?ml|json)/i.test(name), edit);
    return () => {
      editor.current?.destroy();
      editor.current = undefined;
    };
  }, [library, name, isShown]);
  useLayoutEffect(() => editor.current?.show(decodeText(bytes)), [library, name, bytes]);
  useEffect(() => editor.current?.mark(markersIn(error, name)), [library, name, isShown, error]);
  return isShown ? (
    <div class="editor" ref={holder} />
  ) : (
    <p class="aside">{name} is too large to edit here.</p>
  );
}
