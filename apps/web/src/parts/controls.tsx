import type { JSX } from "preact";

interface Control<Value> {
  readonly label: string;
  readonly value: Value;
  onChange(value: Value): void;
}

export function Choice<Value extends string>({
  label,
  value,
  options,
  onChange,
}: Control<Value> & { options: readonly (readonly [value: Value, text: string])[] }): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
        {options.map(([own, text]) => (
          <option key={own} value={own}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Entry({ label, value, hint, onChange }: Control<string> & { hint?: string }): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="text"
        value={value}
        placeholder={hint}
        spellcheck={false}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

export function Slider({
  label,
  value,
  text,
  onChange,
  ...range
}: Control<number> & { text: string; min: number; max: number; step: number }): JSX.Element {
  return (
    <label class="slider">
      <span>{label}</span>
      <small aria-hidden>{text}</small>
      <input
        type="range"
        {...range}
        value={value}
        aria-label={label}
        aria-valuetext={text}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
    </label>
  );
}

export function Tick({
  label,
  onChange,
  title,
  ...state
}: Omit<Control<boolean>, "value"> & { checked: boolean; disabled?: boolean; title?: string }): JSX.Element {
  return (
    <label class="tick" title={title}>
      <input type="checkbox" {...state} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

/** Ticks for some names of a list. Its other names stay in it. */
export function Ticks({
  value,
  options,
  onChange,
}: Omit<Control<string[]>, "label"> & {
  options: readonly { name: string; summary?: string }[];
}): JSX.Element {
  return (
    <div class="ticks">
      {options.map(({ name, summary }) => (
        <Tick
          key={name}
          label={name}
          title={summary}
          checked={value.includes(name)}
          onChange={(isOn) => onChange(isOn ? [...value, name] : value.filter((own) => own !== name))}
        />
      ))}
    </div>
  );
}
