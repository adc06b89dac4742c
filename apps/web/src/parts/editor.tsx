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
  const [editor, setEditor] = useState<CodeEditor>();
  const isShown = bytes.length <= LARGEST;
  useEffect(() => {
    const edit = (text: string): void => listener.current({ name, bytes: new TextEncoder().encode(text) });
    const made = import("./code-mirror.ts").then(({ createEditor }) => {
      const own = holder.current
        ? createEditor(holder.current, name, /\.(ya?ml|json)/i.test(name), edit)
        : undefined;
      setEditor(own);
      return own;
    });
    return () => void made.then((own) => own?.destroy());
  }, [name, isShown]);
  // At once, before the next key can be typed.
  useLayoutEffect(() => {
    if (isShown) editor?.show(decodeText(bytes));
  }, [editor, bytes]);
  useEffect(() => editor?.mark(markersIn(error, name)), [editor, error]);
  return isShown ? (
    <div class="editor" ref={holder} />
  ) : (
    <p class="aside">{name} is too large to edit here.</p>
  );
}
