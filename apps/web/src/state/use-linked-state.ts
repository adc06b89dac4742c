import { useCallback, useEffect, useState } from "preact/hooks";
import { readLink, writeLink } from "./link.ts";
import type { Change, State } from "./state.ts";

/** In milliseconds. Browsers refuse to rewrite the address as often as a drag would. */
const SETTLING = 200;

/** The state, kept in step with the address. Only a change of page is a step in the history. */
export function useLinkedState(): { state: State; change: Change; fault?: string } {
  const [{ state, fault }, set] = useState(() => readLink(location.hash));
  useEffect(() => {
    const follow = (): void => set(readLink(location.hash));
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  useEffect(() => {
    // A link that could not be read stays as it came, until something is changed.
    if (fault) return;
    const timer = setTimeout(() => history.replaceState(null, "", writeLink(state)), SETTLING);
    return () => clearTimeout(timer);
  }, [state, fault]);
  const change = useCallback<Change>(
    (changes) =>
      set(({ state: before }) => {
        const state = { ...before, ...changes };
        if (state.page === before.page) return { state };
        const turned = { ...state, step: null, camera: null };
        history.replaceState(null, "", writeLink(before));
        history.pushState(null, "", writeLink(turned));
        return { state: turned };
      }),
    [],
  );
  return { state, change, fault };
}
