import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { fitsInLink, readLink, writeLink } from "./link.ts";
import type { Change, State } from "./state.ts";

/** In milliseconds. Browsers refuse to rewrite the address as often as a drag would. */
const SETTLING = 200;

/** By the key of each entry in the history. An address lags, and leaves out large files. */
const visited = new Map<number, State>();

function arrive(before?: State): { state: State; fault?: string } {
  if (history.state === null) history.replaceState(Math.random(), "");
  const seen = visited.get(history.state);
  const { state, fault } = seen ? { state: seen, fault: undefined } : readLink(location.hash);
  if (!before) return { state, fault };
  // Going to one page leaves the files of the others as they are.
  const { files } = state.page === "model" ? state : before;
  const { tests } = state.page === "fit" ? state : before;
  return { state: { ...state, files, tests }, fault };
}

/** The state, kept in step with the address. A change that names a page is a step in the history. */
export function useLinkedState(): { state: State; change: Change; fault?: string } {
  const [{ state, fault }, set] = useState(arrive);
  const latest = useRef(state);
  const show = (news: ReturnType<typeof arrive>): void => {
    latest.current = news.state;
    if (!news.fault) visited.set(history.state, news.state);
    set(news);
  };
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("popstate", () => show(arrive(latest.current)), listening);
    addEventListener(
      "beforeunload",
      (event) => [latest.current.files, latest.current.tests].every(fitsInLink) || event.preventDefault(),
      listening,
    );
    return () => listening.abort();
  }, []);
  useEffect(() => {
    // A link that could not be read stays as it came, until something is changed.
    if (fault) return;
    const timer = setTimeout(
      () => history.replaceState(history.state, "", writeLink(latest.current)),
      SETTLING,
    );
    return () => clearTimeout(timer);
  }, [state, fault]);
  const change: Change = useCallback<Change>((changes) => {
    // Files that are replaced out of sight must be one step back too.
    const { page, files } = latest.current;
    if (changes.files && files.length > 0 && page !== "model") change({ page: "model" });
    const state = { ...latest.current, ...(changes.page && { step: null, camera: null }), ...changes };
    if (changes.page) {
      history.replaceState(history.state, "", writeLink(latest.current));
      history.pushState(Math.random(), "", writeLink(state));
    }
    show({ state });
  }, []);
  return { state, change, fault };
}
