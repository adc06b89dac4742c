import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { examples, isExample } from "../examples.ts";
import { Choice } from "../parts/controls.tsx";
import { Drop } from "../parts/drop.tsx";
import { Editor } from "../parts/editor.tsx";
import { chosenOf, EntrantChoice } from "../parts/entrant-choice.tsx";
import { Problem } from "../parts/notices.tsx";
import { SaveButton } from "../parts/save.tsx";
import { entrantsOf, useLast, useSteady } from "../results/entrants.ts";
import { Results } from "../results/results.tsx";
import { type Outcome, useSettled, useTasks } from "../work/use-tasks.ts";
import type { PageProps } from "./page.ts";

const MODELS = examples.filter(({ name }) => name.endsWith(".yaml"));
const FIRST = MODELS.filter(({ name }) => name === "own-law.yaml");
/** In milliseconds, so that a word is not solved while it is being typed. */
const PAUSE = 600;

export function ModelPage({ state, change, catalogue, take }: PageProps): JSX.Element {
  const files = state.files.length > 0 ? state.files : FIRST;
  const [main, ...others] = files;
  const formulations = chosenOf(catalogue.formulations, state);
  const [input, isSettled] = useSettled({ subject: files, formulations }, PAUSE);
  const outcomes = useTasks("compare", [input]);
  const { value, error, done }: Partial<Outcome<"compare">> = isSettled ? outcomes[0] : {};
  const isBusy = !done;
  // A slip in typing leaves the last results in sight.
  const entrants = useSteady(
    main.name,
    useMemo(() => (isSettled ? entrantsOf([input], outcomes) : []), [outcomes, isSettled]),
    isBusy || error !== undefined,
  );
  const problem = useLast(main.name, value?.problems[0]);
  const ran = [...new Set(value?.runs.map(({ formulation }) => formulation))];

  const example = isExample(main) ? main.name : "";
  return (
    <div class="page editing">
      <aside>
        <Drop prompt="Drop a model, a mesh or a deck" held={files} onFiles={take} />
        <div class="tools">
          <Choice
            label="Example"
            value={example}
            options={[
              ...(example ? [] : [["", `your ${main.name}`] as const]),
              ...MODELS.map(({ name }) => [name, name] as const),
            ]}
            onChange={(name) => change({ page: "model", files: MODELS.filter((own) => own.name === name) })}
          />
          <span class="buttons exports">
            <SaveButton label="File" what={main.name} name={main.name} make={() => main.bytes as BlobPart} />
          </span>
        </div>
        <Editor file={main} error={error} onEdit={(file) => change({ files: [file, ...others] })} />
        <Problem text={error} />
        {others.length > 0 && <p class="aside">Beside it: {others.map(({ name }) => name).join(", ")}</p>}
        <EntrantChoice formulations={catalogue.formulations} state={state} change={change} isOpen={false} />
      </aside>
      <main>
        <h2>{problem?.title ?? main.name}</h2>
        <p class={value ? "" : "stale"}>{problem?.description}</p>
        <Results
          problem={problem}
          isStale={!value}
          entrants={entrants}
          skipped={value?.skipped ?? []}
          activity={isBusy ? "Solving, and then judging against a finer mesh" : undefined}
          state={state}
          change={change}
        >
          <p class="aside">
            On the command line:{" "}
            <code>
              isochor compare {/^[\w.-]+$/.test(main.name) ? main.name : "FILE"} --formulations{" "}
              {(value ? ran : formulations).join(",")}
            </code>
          </p>
        </Results>
      </main>
    </div>
  );
}
