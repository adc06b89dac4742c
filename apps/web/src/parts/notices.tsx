import type { JSX } from "preact";

export function Problem({ text }: { text?: string }): JSX.Element | null {
  return text ? (
    <p class="problem" role="alert">
      {text}
    </p>
  ) : null;
}

/** `activity` is what is going on, if anything is. */
export function Status({ activity, done }: { activity?: string; done: string }): JSX.Element {
  return (
    <p class="status" role="status" data-busy={activity !== undefined}>
      {activity ? `${activity}…` : done}
    </p>
  );
}
