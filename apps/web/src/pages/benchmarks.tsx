import { formatRatio, kindOfCell } from "@isochor/report/internal/format";
import type { Benchmark, Model } from "isochor";
import type { JSX } from "preact";
import { Choice, Slider } from "../parts/controls.tsx";
import { chosenOf, EntrantChoice } from "../parts/entrant-choice.tsx";
import { Problem } from "../parts/notices.tsx";
import { entrantsOf, useLast, useSteady } from "../results/entrants.ts";
import { Results } from "../results/results.tsx";
import { DEFAULTS, INCOMPRESSIBLE, type State } from "../state/state.ts";
import type { CompareInput } from "../work/comparing.ts";
import { perform } from "../work/pool.ts";
import { useSettled, useTask, useTasks } from "../work/use-tasks.ts";
import type { PageProps } from "./page.ts";

const { bulk, size, distortion, load } = DEFAULTS;
const AS_PUBLISHED = { bulk, size, distortion, load };

function kindOf(mesh: Model["mesh"]): string {
  return kindOfCell(Object.values(mesh).find((generator) => generator.cell).cell);
}

/** A task for each formulation on each mesh, so that they share the workers, and a tick costs only its own runs. */
function tasksOf(benchmark: Benchmark, formulations: readonly string[], { cells }: State): CompareInput[] {
  const meshes = [
    ...benchmark.meshes.map((mesh) => ({ mesh, formulations })),
    ...(benchmark.furtherMeshes ?? []),
  ];
  return meshes
    .filter(({ mesh }) => cells.includes(kindOf(mesh)))
    .flatMap(({ mesh, formulations: meant }) =>
      formulations
        .filter((name) => meant.includes(name))
        .map((name) => ({
          subject: { ...benchmark, meshes: [mesh], furtherMeshes: [] },
          formulations: [name],
        })),
    );
}

export function BenchmarksPage({ state, change, catalogue }: PageProps): JSX.Element {
  const { problem: name, size, distortion, load } = state;
  const listed = catalogue.problems.find((own) => own.name === name);
  const bulk =
    state.bulk === null
      ? undefined
      : state.bulk === INCOMPRESSIBLE
        ? ("incompressible" as const)
        : Number((10 ** state.bulk).toPrecision(2));
  const [variation, isSettled] = useSettled({ name, bulk, size, distortion, load }, 120);
  const posed = useTask("benchmark", variation);
  const current = isSettled ? posed.value : undefined;
  const error = isSettled ? posed.error : undefined;
  const benchmark = useLast(name, current);

  const solids = catalogue.formulations.filter(({ forSurfaces }) => !forSurfaces);
  const chosen = chosenOf(solids, state);
  const inputs = current ? tasksOf(current, chosen, state) : [];
  const outcomes = useTasks("compare", inputs);
  const left = outcomes.filter(({ done }) => !done).length;
  const isPosing = !isSettled || !posed.done;
  const entrants = useSteady(name, entrantsOf(inputs, outcomes), isPosing || left > 0);
  const skips = outcomes.flatMap(({ value }) => value?.skipped ?? []);
  const skipped = skips.filter(
    (skip) => !entrants.some(({ formulation }) => formulation === skip.formulation),
  );
  const isPublished = Object.entries(AS_PUBLISHED).every(
    ([key, value]) => state[key as keyof State] === value,
  );
  const meshes = benchmark
    ? [...benchmark.meshes, ...(benchmark.furtherMeshes ?? []).map(({ mesh }) => mesh)]
    : [];
  const power = state.bulk ?? Math.min(Math.log10(listed?.bulk ?? 1), INCOMPRESSIBLE);

  const edit = async ({ subject }: CompareInput, formulation: string): Promise<void> => {
    const text = await perform("modelText", { benchmark: subject as Benchmark, formulation });
    change({ page: "model", files: [{ name: `${name}.yaml`, bytes: new TextEncoder().encode(text) }] });
  };
  const fresh = entrants.filter(({ isStale }) => !isStale);
  const editable = fresh.find(({ run }) => run?.verdict === "ok") ?? fresh[0];
  return (
    <div class="page">
      <aside>
        <Choice
          label="Benchmark"
          value={name}
          options={catalogue.problems.map((own) => [own.name, own.title])}
          onChange={(problem) => change({ problem, ...AS_PUBLISHED, step: null, camera: null })}
        />
        <Slider
          label="K/μ"
          min={0}
          max={INCOMPRESSIBLE}
          step={0.25}
          value={power}
          text={formatRatio(bulk === "incompressible" ? Infinity : (bulk ?? listed?.bulk ?? 1))}
          onChange={(bulk) => change({ bulk })}
        />
        <Slider
          label="Mesh"
          min={0.5}
          max={listed?.isSolid ? 1.5 : 2}
          step={0.5}
          value={size}
          text={`${size} × the cells a side`}
          onChange={(size) => change({ size })}
        />
        <Slider
          label="Distortion"
          min={0}
          max={0.2}
          step={0.02}
          value={distortion}
          text={`${Math.round(100 * distortion)}% of a cell`}
          onChange={(distortion) => change({ distortion })}
        />
        <Slider
          label="Load"
          min={0.05}
          max={1.25}
          step={0.05}
          value={load}
          text={`${Math.round(100 * load)}%`}
          onChange={(load) => change({ load })}
        />
        <span class="buttons">
          <button type="button" disabled={isPublished} onClick={() => change(AS_PUBLISHED)}>
            Reset sliders
          </button>
          <button
            type="button"
            disabled={!editable}
            onClick={() => edit(editable.input, editable.formulation)}
          >
            Edit as a model
          </button>
        </span>
        <EntrantChoice
          formulations={solids}
          kinds={[...new Set(meshes.map(kindOf))]}
          state={state}
          change={change}
        />
      </aside>
      <main>
        <h2>{listed?.title}</h2>
        <p class={current ? "" : "stale"}>{!error && benchmark?.description}</p>
        <Problem text={error ?? outcomes.find(({ error }) => error)?.error} />
        <Results
          problem={
            benchmark && {
              ...benchmark,
              analysis: benchmark.model.analysis ?? "3d",
              quantity: benchmark.quantity.label,
              warnings: [],
            }
          }
          isStale={!current}
          entrants={entrants}
          skipped={
            left > 0
              ? []
              : skipped.filter(
                  (skip) => skip === skipped.find(({ formulation }) => formulation === skip.formulation),
                )
          }
          activity={isPosing ? "Finding the reference" : left > 0 ? "Solving" : undefined}
          state={state}
          change={change}
        >
          <p class="aside">
            On the command line:{" "}
            {isPublished && (
              <>
                <code>
                  isochor compare {name} --formulations {chosen.join(",")}
                </code>
                , or{" "}
              </>
            )}
            <code>isochor solve</code> with a run's model file.
          </p>
        </Results>
        {!isPosing && !error && inputs.length === 0 && <p>Tick a formulation and a kind of cell.</p>}
      </main>
    </div>
  );
}
