// Loaded only when a model is edited.
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { EditorView, minimalSetup } from "codemirror";

export interface Marker {
  readonly line: number;
  readonly message: string;
}

export interface CodeEditor {
  /** Undo does not reach back past it. */
  show(text: string): void;
  mark(markers: readonly Marker[]): void;
  destroy(): void;
}

const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--faint)" },
  { tag: tags.definition(tags.propertyName), color: "var(--accent)" },
]);

export function createEditor(
  parent: Element,
  label: string,
  isYaml: boolean,
  onEdit: (text: string) => void,
): CodeEditor {
  const extensions = [
    minimalSetup,
    lineNumbers(),
    lintGutter(),
    isYaml ? yaml() : [],
    syntaxHighlighting(colours),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": label }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(state.doc.toString())),
  ];
  let view = new EditorView({ parent, extensions });
  return {
    show(text) {
      if (view.state.toText(text).eq(view.state.doc)) return;
      view.destroy();
      view = new EditorView({ parent, extensions, doc: text });
    },
    mark(markers) {
      const { doc } = view.state;
      const diagnostics = markers.map(({ line, message }) => {
        const { from, to, text } = doc.line(Math.min(line, doc.lines));
        return { from: from + text.search(/\S|$/), to, message, severity: "error" as const };
      });
      const reveal = diagnostics.length > 0 &&
        !view.hasFocus && { effects: EditorView.scrollIntoView(diagnostics[0].from) };
      view.dispatch(setDiagnostics(view.state, diagnostics), reveal || {});
    },
    destroy: () => view.destroy(),
  };
}
