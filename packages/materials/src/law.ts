/** One key of a material's entry, described well enough to generate a schema and its messages. */
export interface Constant {
  readonly name: string;
  /**
   * `scalar`: a finite number. `list`: one or more of them. `choice`: one of `choices`. `formula`: text.
   * `parameters`: finite numbers by name. `bulk`: a positive number, or "incompressible".
   */
  readonly kind: "scalar" | "list" | "choice" | "formula" | "parameters" | "bulk";
  readonly required: boolean;
  readonly default?: number | string;
  readonly choices?: readonly string[];
  /** A noun phrase, such as "the shear modulus". */
  readonly description: string;
}

/** A formula in the isochoric I1, I2, l1, l2 and l3, in J, and in the parameters. */
export interface Energy {
  readonly formula: string;
  readonly parameters: Readonly<Record<string, number>>;
}

/** A law is its energy; all else is derived. */
export interface Law<Constants> {
  /** The first is the one that an error about the law as a whole names. */
  readonly constants: readonly Constant[];
  /** Whether the energy may resist a change of volume by itself, so that `bulk` may be left out. */
  readonly ownBulk?: boolean;
  /** Receives constants of the right kinds, with defaults filled in. Throws if their values make no sense. */
  energy(constants: Required<Constants>): Energy;
}

/** A number that is required unless it has a default. */
export function scalar(name: string, description: string, fallback?: number): Constant {
  return fallback === undefined
    ? { name, kind: "scalar", required: true, description }
    : { name, kind: "scalar", required: false, default: fallback, description };
}
