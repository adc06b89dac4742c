// A deck changes its loads node by node and face by face; a model changes a whole entry. So the loadings are kept
// until the last step, and those that begin and end together then make one entry.

import { entryOf } from "../collections.ts";
import { byNode, type Entry, type JobBuilder } from "../job.ts";
import { point } from "../mesh-file.ts";
import { type Line, placeOf } from "./blocks.ts";
import type { Loading } from "./loads.ts";

export interface When {
  /** The step, from 0. */
  readonly stage: number;
  readonly amplitude?: string;
}

interface Term extends Loading {
  readonly keyword: string;
  readonly line: Line;
  readonly from: When;
  until?: When;
}

export class Ledger {
  readonly #terms: Term[] = [];
  /** By keyword, label and member. */
  readonly #inForce = new Map<string, Map<string, Map<unknown, Term[]>>>();
  #grouped?: Term[][];

  /** OP=NEW. */
  clear(keyword: string, until: When): void {
    for (const slots of this.#inForce.get(keyword)?.values() ?? [])
      for (const terms of slots.values()) end(terms, until);
  }

  /** It takes the place of an earlier step's, and adds to its own step's. */
  add(keyword: string, { kind, member, label, value }: Loading, from: When, line: Line): void {
    const labels = entryOf(this.#inForce, keyword, () => new Map());
    // Each reference to a node or a face makes a new object.
    const slot = kind === "bodyForce" ? member : member.nodes.toSorted((a, b) => a - b).join();
    const terms = entryOf(
      entryOf(labels, label, () => new Map()),
      slot,
      () => [],
    );
    end(terms, from);
    const twin = terms.find((term) => term.from.amplitude === from.amplitude);
    if (twin) Object.assign(twin, { value: sum(twin.value, value) });
    else {
      terms.push({ kind, member, label, value, keyword, line, from, until: undefined });
      this.#terms.push(terms[terms.length - 1]);
    }
  }

  /** The nodes under the first load. */
  firstLoaded(): number[] {
    const isLoading = ({ value }: Term): boolean => value.some((x) => x !== 0);
    const nodes = new Set<number>();
    for (const { member } of this.#groups().find((terms) => terms.some(isLoading)) ?? [])
      for (const node of member.nodes) nodes.add(node);
    return [...nodes];
  }

  /** Each stage's `loads`. */
  entries(stages: number, builder: JobBuilder): Entry[][] {
    const entries = Array.from({ length: stages }, (): Entry[] => []);
    for (const terms of this.#groups()) {
      const [{ kind, value, line, from, until }] = terms;
      const forces = new Map<number, readonly number[]>();
      for (const { member, value } of kind === "force" ? terms : [])
        forces.set(member.nodes[0], sum(value, forces.get(member.nodes[0])));
      const members =
        kind === "force"
          ? [...forces.keys()].map((node) => point(0, node))
          : terms.map(({ member }) => member);
      const on = builder.set(line.text, members);
      const add = ({ stage, amplitude }: When, size: unknown): void => {
        entries[stage].push(builder.placed({ on, [kind]: size, amplitude }, placeOf(line)));
      };
      add(from, kind === "force" ? byNode(forces) : kind === "pressure" ? value[0] : value);
      if (until) add(until, kind === "pressure" ? 0 : value.map(() => 0));
    }
    return entries;
  }

  #groups(): Term[][] {
    if (this.#grouped) return this.#grouped;
    const groups = new Map<string, Term[]>();
    let [group, last]: [Term[], Term?] = [[]];
    for (const term of this.#terms) {
      const { kind, label, value, from, until, keyword, line } = term;
      if (!(last?.line === line && last.value === value && last.until === until)) {
        // A set holds a face once, so two keywords' loads on it must stay apart.
        const key = JSON.stringify([kind, from, until, ...(kind === "force" ? [] : [label, value, keyword])]);
        group = entryOf(groups, key, () => []);
      }
      group.push(term);
      last = term;
    }
    this.#grouped = [...groups.values()];
    return this.#grouped;
  }
}

/** Ends those of earlier steps. */
function end(terms: Term[], until: When): void {
  if (terms.length === 0 || terms[0].from.stage === until.stage) return;
  for (const term of terms.splice(0)) term.until = until;
}

function sum(a: readonly number[], b?: readonly number[]): number[] {
  return a.map((x, i) => x + (b?.[i] ?? 0));
}
