import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { BenchmarksPage } from "./pages/benchmarks.tsx";
import { ChecksPage } from "./pages/checks.tsx";
import { FitPage } from "./pages/fit.tsx";
import { ModelPage } from "./pages/model.tsx";
import type { PageProps } from "./pages/page.ts";
import { StudiesPage } from "./pages/studies.tsx";
import { useDrop } from "./parts/drop.tsx";
import { Problem } from "./parts/notices.tsx";
import { CopyLink, ThemeChoice } from "./parts/toolbar.tsx";
import { intake } from "./state/intake.ts";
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
  // It is shown until the next change.
  const [refusal, refuse] = useState<{ state: State; message: string }>();
  const take = (files: File[]): void => {
    if (files.length > 0) intake(files, state).then(change, ({ message }) => refuse({ state, message }));
  };
  useDrop(take);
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
              onClick={() => page !== state.page && change({ page: page as State["page"] })}
            >
              {title}
            </button>
          ))}
        </nav>
        <CopyLink state={state} />
        <ThemeChoice />
      </header>
      <Problem text={refusal?.state === state ? refusal.message : (fault ?? error)} />
      {catalogue && <Page state={state} change={change} catalogue={catalogue} take={take} />}
    </>
  );
}
