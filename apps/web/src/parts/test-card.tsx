import type { JSX } from "preact";
import { MODES } from "../state/intake.ts";
import type { TestFile } from "../state/state.ts";
import { Choice, Entry, Tick } from "./controls.tsx";

/** `onChange` is given nothing when the test is removed. The settings have the names of the command's options, as the reader's messages do. */
export function TestCard({
  test,
  isOpen,
  onChange,
}: {
  test: TestFile;
  isOpen: boolean;
  onChange(test?: TestFile): void;
}): JSX.Element {
  const set = (changes: Partial<TestFile>): void => onChange({ ...test, ...changes });
  const hints = {
    columns: "stretch,stress",
    area: "mm², for a force",
    length: "mm, for a displacement",
    unit: "MPa",
  };
  return (
    <fieldset class="test">
      <legend>{test.name}</legend>
      <div class="tools">
        <Choice
          label="Test"
          value={test.mode}
          options={Object.keys(MODES)
            .reverse()
            .map((mode) => [mode as TestFile["mode"], mode])}
          onChange={(mode) => set({ mode })}
        />
        <button type="button" class="exports" aria-label={`Remove ${test.name}`} onClick={() => onChange()}>
          Remove
        </button>
      </div>
      <details
        ref={(details) => {
          if (details && isOpen) details.open = true;
        }}
      >
        <summary>How to read it</summary>
        {(Object.keys(hints) as (keyof typeof hints)[]).map((key) => (
          <Entry
            key={key}
            label={`--${key}`}
            hint={hints[key]}
            value={test[key] ?? ""}
            onChange={(text) => set({ [key]: text })}
          />
        ))}
        <Choice
          label="--decimal"
          value={test.decimal ?? ""}
          options={[
            ["", "as the numbers show"],
            ["point", "point"],
            ["comma", "comma"],
          ]}
          onChange={(decimal) => set({ decimal: decimal || undefined })}
        />
        <Choice
          label="--branch"
          value={test.branch ?? ""}
          options={[
            ["", "it only loads"],
            ["loading", "loading"],
            ["all", "all"],
          ]}
          onChange={(branch) => set({ branch: branch || undefined })}
        />
        <Tick
          label="--compression is positive"
          checked={test.compression ?? false}
          onChange={(compression) => set({ compression })}
        />
      </details>
    </fieldset>
  );
}
