import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { BenchmarksPage } from "./pages/benchmarks.tsx";
import { ChecksPage } from "./pages/checks.tsx";
import { FitPage } from "./pages/fit.tsx";
import { ModelPage } from "./pages/model.tsx";
import type { PageProps } from "./pages/page.ts";
import { StudiesPage } from "./pages/studies.tsx";
import { Problem } from "./parts/notices.tsx";
import { CopyLink, ThemeChoice } from "./parts/toolbar.tsx";
import type { State } from "./state/state.ts";
import { useLinkedState } from "./state/use-linked-state.ts";
import { useTask } from "./work/use-tasks.ts";

const PAGES: Record<State["page"], { title: string; Page(props: PageProps): JSX.Element }> = {
  benchmarks: { title: "Benchmarks", Page: BenchmarksPage },
  model: { title: "Your model", Page: ModelPage },
  studies: { title: "Studies", Page: StudiesPage },
  checks: { title: "Checks", Page: ChecksPage },
  fit: { title: "Fit", Page: FitPage },
};

export function App(): JSX.Element {
  const { state, change, fault } = useLinkedState();
  const { value: catalogue, error } = useTask("catalogue", {});
  const { title, Page } = PAGES[state.page];
  useEffect(() => {
    document.title = `Isochor: ${title.toLowerCase()}`;
  }, [title]);
  return (
    <>
      <header class="top">
        <h1>Isochor</h1>
        <nav aria-label="Pages">
          {Object.entries(PAGES).map(([page, { title }]) => (
            <button
              key={page}
              type="button"
              aria-current={page === state.page ? "page" : undefined}
              onClick={() => change({ page: page as State["page"] })}
            >
              {title}
            </button>
          ))}
        </nav>
        <CopyLink state={state} />
        <ThemeChoice />
      </header>
      <Problem text={fault ?? error} />
      {catalogue && <Page state={state} change={change} catalogue={catalogue} />}
    </>
  );
}
