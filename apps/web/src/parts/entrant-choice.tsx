import { familyColour } from "@isochor/report/charts";
import type { JSX } from "preact";
import type { Change, State } from "../state/state.ts";
import type { Catalogue } from "../work/tasks.ts";
import { Ticks } from "./controls.tsx";

interface Props {
  readonly formulations: Catalogue["formulations"];
  /** Of cell, if there is a choice. */
  readonly kinds?: readonly string[];
  readonly state: State;
  readonly change: Change;
}

/** On a phone the list would push the results off the screen. */
const isRoomy = matchMedia("(min-width: 56rem)").matches;

/** Those that are ticked, in the list's order. */
export function chosenOf(formulations: Catalogue["formulations"], state: State): string[] {
  return formulations.map(({ name }) => name).filter((name) => state.formulations.includes(name));
}

export function EntrantChoice({
  formulations,
  kinds,
  state,
  change,
  isOpen = isRoomy,
}: Props & { isOpen?: boolean }): JSX.Element {
  const families = [...new Set(formulations.map(({ family }) => family))];
  return (
    <details open={isOpen}>
      <summary>
        Formulations: {chosenOf(formulations, state).length} of {formulations.length}
      </summary>
      {families.map((family) => (
        <fieldset key={family}>
          <legend>
            <span class="swatch" style={{ background: familyColour(family) }} />
            {family}
          </legend>
          <Ticks
            value={state.formulations}
            options={formulations.filter((own) => own.family === family)}
            onChange={(formulations) => change({ formulations })}
          />
        </fieldset>
      ))}
      {kinds && (
        <fieldset>
          <legend>on these cells</legend>
          <Ticks
            value={state.cells}
            options={kinds.map((name) => ({ name }))}
            onChange={(cells) => change({ cells })}
          />
        </fieldset>
      )}
    </details>
  );
}
