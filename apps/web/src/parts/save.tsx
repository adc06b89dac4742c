import type { JSX } from "preact";
import { useState } from "preact/hooks";

interface Props {
  readonly label: string;
  /** For those who cannot see what it stands beside. */
  readonly what: string;
  readonly name: string;
  make(): BlobPart | Promise<BlobPart>;
}

/** Saves a file, which it makes when it is pressed. */
export function SaveButton({ label, what, name, make }: Props): JSX.Element {
  const [isBusy, setBusy] = useState(false);
  const [error, setError] = useState<string>();
  const save = async (): Promise<void> => {
    if (isBusy) return;
    setBusy(true);
    setError(undefined);
    try {
      const href = URL.createObjectURL(new Blob([await make()], { type: "application/octet-stream" }));
      Object.assign(document.createElement("a"), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      setError((error as Error).message);
    }
    setBusy(false);
  };
  return (
    <>
      <button type="button" aria-label={`Save ${label} of ${what}`} aria-busy={isBusy} onClick={save}>
        {label}
      </button>
      {error && <span role="alert">{error}</span>}
    </>
  );
}
