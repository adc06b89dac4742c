import type { Behaviour } from "./inelastic/behaviour.ts";

/** One key of a material's entry, described well enough to generate a schema, its messages, or a fit. */
export interface Constant {
  readonly name: string;
  /**
   * `scalar`: a finite number. `list`: one for each term. `choice`: one of `choices`. `formula`: text.
   * `parameters`: finite numbers by name. `bulk`: a positive number, or "incompressible". `directions`: vectors.
   * `table`: rows of two numbers. `group`: an object with the keys in `members`.
   */
  readonly kind:
    | "scalar"
    | "list"
    | "choice"
    | "formula"
    | "parameters"
    | "bulk"
    | "directions"
    | "table"
    | "group";
  readonly members?: readonly Constant[];
  /** Whether it, or a constant that stands instead of it, must be given. */
  readonly required: boolean;
  /** The constant of which this is another spelling. Only one spelling may be given. */
  readonly insteadOf?: string;
  /** The constant without which this one does nothing. */
  readonly needs?: string;
  /** Set on the keys that bear only on a change of volume. */
  readonly ofVolume?: boolean;
  readonly default?: number | string;
  readonly choices?: readonly string[];
  /** What a scalar, or each entry of a list, must keep to. */
  readonly bounds?: Bounds;
  /** The most entries that a list may have. */
  readonly maxItems?: number;
  /** A noun phrase, such as "the shear modulus". */
  readonly description: string;
}

/** Named as in JSON Schema. */
export interface Bounds {
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
  readonly exclusiveMaximum?: number;
}

/** A formula in the isochoric I1, I2, l1, l2, l3 and I4 to I7, in J, and in the parameters. */
export interface Energy {
  readonly formula: string;
  readonly parameters: Readonly<Record<string, number>>;
}

/** A law is its energy; all else is derived. `Given` is its entry, and `Filled` what is worked out from that. */
export interface Law<Given, Filled = unknown> {
  readonly constants: readonly Constant[];
  /** Set if no U(J) is added, since the energy has its own. It then receives `lambda`, however that was spelt. */
  readonly takesLambda?: boolean;
  /** Why the law has no incompressible limit, if it has none. */
  readonly alwaysCompressible?: string;
  /** Receives constants of the right kinds, with defaults filled in. Throws if their values make no sense. */
  energy(constants: Given & Filled): Energy;
  /** For a law that is not hyperelastic: its distortional part. The energy then gives only its moduli and U(J). */
  behaviour?(constants: Given & Filled): Behaviour;
}

export const POSITIVE: Bounds = { exclusiveMinimum: 0 };
export const NOT_NEGATIVE: Bounds = { minimum: 0 };

/** A number that is required unless it has a default or stands instead of another. */
export function scalar(name: string, description: string, more: Partial<Constant> = {}): Constant {
  const required = more.default === undefined && more.insteadOf === undefined;
  return { name, kind: "scalar", required, description, ...more };
}

/** A number for each term of a series. Published fits have up to six. */
export function list(name: string, description: string, more: Partial<Constant> = {}): Constant {
  return scalar(name, description, { kind: "list", maxItems: 20, ...more });
}

/** Constants that go together, and may be left out together. */
export function group(
  name: string,
  description: string,
  members: readonly Constant[],
  more: Partial<Constant> = {},
): Constant {
  return { name, kind: "group", required: false, description, members, ...more };
}

/** One of a table's names. */
export function choice(name: string, description: string, table: object, fallback: string): Constant {
  return scalar(name, description, { kind: "choice", choices: Object.keys(table), default: fallback });
}
