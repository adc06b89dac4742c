import { colourBar } from "@isochor/report/charts";
import { formatError, formatVerdict } from "@isochor/report/internal/format";
import { describeMoment } from "isochor/internal";
import type { JSX } from "preact";
import { Choice, Slider, Tick } from "../parts/controls.tsx";
import { Drawing, FigureExports } from "../parts/figure.tsx";
import { type Entrant, frameAt } from "../results/entrants.ts";
import { Badge } from "../results/run-table.tsx";
import type { Change, State } from "../state/state.ts";
import { Body } from "./body.tsx";
import { FIRST_VIEW, lensOf, zoomed } from "./camera.ts";
import { type Look, pictureOf } from "./picture.ts";
import { FIELDS, scaleOf } from "./scale.ts";
import type { Surface } from "./surface.ts";
import { bodiesFigure } from "./svg.ts";

interface Props {
  readonly name: string;
  /** Each has a frame. */
  readonly entrants: readonly (Entrant & { surface: Surface })[];
  /** The run with the most steps, and the one of them to show. */
  readonly longest: Entrant;
  readonly step: number;
  readonly state: State;
  readonly change: Change;
}

/** The deformed bodies side by side, with one camera and one scale. */
export function Gallery({ name, entrants, longest, step, state, change }: Props): JSX.Element {
  const { surface, frames } = entrants[0];
  const fields = Object.keys(FIELDS).filter((field) =>
    entrants.every((own) => field in own.frames[0].fields),
  );
  const field = fields.includes(state.field) ? state.field : fields[0];
  // A locked run's pressures are wild, and would leave no colours for the others.
  const sound = entrants.filter(({ run }) => run?.verdict === "ok");
  const scale = scaleOf(
    field,
    state.smooth,
    (sound.length > 0 ? sound : entrants).flatMap((own) => own.frames),
  );
  const camera = state.camera ?? FIRST_VIEW;
  const lens = lensOf(
    surface,
    [surface.box, ...entrants.flatMap((own) => own.frames.map(({ box }) => box))],
    camera,
  );
  const look: Look = { lens, field, smooth: state.smooth, outline: state.outline };
  const moment = describeMoment(frameAt(longest, step).step);
  const lagOf = (entrant: Entrant): string => {
    const own = describeMoment(frameAt(entrant, step).step);
    return own === moment ? "" : ` at ${own}`;
  };
  const figure = (): Element => {
    const panels = entrants.map((entrant) => ({
      picture: pictureOf(entrant.surface, frameAt(entrant, step), look),
      caption: [
        entrant.label + lagOf(entrant),
        entrant.run
          ? [formatVerdict(entrant.run), formatError(entrant.run.error)].filter(Boolean).join(", error ")
          : "",
      ] as const,
    }));
    return bodiesFigure(panels, scale, lens.aspect, `At ${moment}`);
  };
  return (
    <section class="card" aria-label="Deformed bodies">
      <div class="tools">
        <Choice
          label="Colour"
          value={field}
          options={fields.map((own) => [own, FIELDS[own].name])}
          onChange={(field) => change({ field })}
        />
        <Tick
          label="Smooth"
          checked={state.smooth}
          disabled={!frames[0].fields[field].cells}
          onChange={(smooth) => change({ smooth })}
        />
        <Tick
          label="Undeformed outline"
          checked={state.outline}
          onChange={(outline) => change({ outline })}
        />
        <span class="buttons">
          <button type="button" aria-label="Zoom out" onClick={() => change({ camera: zoomed(camera, 0.8) })}>
            −
          </button>
          <button type="button" aria-label="Zoom in" onClick={() => change({ camera: zoomed(camera, 1.25) })}>
            +
          </button>
          <button type="button" disabled={!state.camera} onClick={() => change({ camera: null })}>
            Reset view
          </button>
        </span>
        <FigureExports
          name={`${name}-${field}`}
          what="the bodies"
          draw={figure}
          isStale={entrants.some(({ isStale }) => isStale)}
        />
      </div>
      <div class={`gallery ${lens.aspect > 2.5 ? "wide" : ""}`}>
        {entrants.map((entrant) => (
          <figure key={entrant.label} class={entrant.isStale ? "stale" : ""}>
            <Body
              label={entrant.label}
              surface={entrant.surface}
              frame={frameAt(entrant, step)}
              look={look}
              scale={scale}
              camera={camera}
              onCamera={(camera) => change({ camera })}
            />
            <figcaption>
              <strong>{entrant.label}</strong>
              <span>
                <Badge run={entrant.run} /> {entrant.run && formatError(entrant.run.error)}
                {lagOf(entrant)}
              </span>
            </figcaption>
          </figure>
        ))}
      </div>
      <div class="legend">
        <Drawing draw={() => colourBar(scale, document)} of={[JSON.stringify(scale)]} />
        <Slider
          label="Load step"
          min={1}
          max={longest.frames.length}
          step={1}
          value={step}
          text={moment}
          onChange={(step) => change({ step })}
        />
      </div>
      <p class="aside">
        True scale.{" "}
        {state.smooth || !frames[0].fields[field].cells
          ? "Values are interpolated from the nodes"
          : "Each cell shows its own mean"}
        ; one beyond the scale takes the colour of its end.{" "}
        {surface.angles ? "Drag to turn, with Shift to move." : "Drag to move."}
      </p>
    </section>
  );
}
