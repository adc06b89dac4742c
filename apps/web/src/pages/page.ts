import type { Change, State } from "../state/state.ts";
import type { Catalogue } from "../work/tasks.ts";

export interface PageProps {
  readonly state: State;
  readonly change: Change;
  readonly catalogue: Catalogue;
  take(files: File[]): void;
}
