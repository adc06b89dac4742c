import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { fitsInLink, writeLink } from "../state/link.ts";
import type { State } from "../state/state.ts";

export function CopyLink({ state }: { state: State }): JSX.Element {
  const [note, setNote] = useState("");
  useEffect(() => setNote(""), [state]);
  const copy = async (): Promise<void> => {
    // Files that are not in sight are not sent.
    const files = state.page === "model" ? state.files : [];
    const tests = state.page === "fit" ? state.tests : [];
    try {
      await navigator.clipboard.writeText(new URL(writeLink({ ...state, files, tests }), location.href).href);
      setNote(fitsInLink([...files, ...tests]) ? "Copied" : "Copied, without the files");
    } catch {
      setNote("Copy it from the address bar");
    }
  };
  return (
    <button type="button" aria-live="polite" onClick={copy}>
      {note || "Copy link"}
    </button>
  );
}

/** It starts as the system's. */
export function ThemeChoice(): JSX.Element {
  const [isDark, setDark] = useState(matchMedia("(prefers-color-scheme: dark)").matches);
  const flip = (): void => {
    document.documentElement.style.colorScheme = isDark ? "light" : "dark";
    setDark(!isDark);
  };
  return (
    <button type="button" aria-label={`Switch to the ${isDark ? "light" : "dark"} theme`} onClick={flip}>
      {isDark ? "Light" : "Dark"}
    </button>
  );
}
