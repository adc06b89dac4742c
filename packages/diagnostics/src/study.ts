import type { CellType } from "@isochor/mesh";
import type { InfSup } from "./inf-sup.ts";
import type { Spectrum } from "./spectrum.ts";

export interface Axis {
  readonly label: string;
  readonly log: boolean;
  /** Set if the study goes from large values to small. */
  readonly descending?: boolean;
}

/** One formulation on one type of cell. */
export interface Series {
  readonly formulation: string;
  readonly family: string;
  readonly cell: CellType;
  /** An `x` of null is infinity, and a `y` of null a run that failed. */
  readonly points: readonly { readonly x: number | null; readonly y: number | null }[];
  /** The power of x that y goes as, at the end. */
  readonly rate?: number;
}

/** One measure against one parameter. */
export interface Study {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

/** Plain data: why formulations behave as they do. */
export interface Diagnosis {
  readonly studies: readonly Study[];
  readonly infSups: readonly InfSup[];
  readonly spectra: readonly Spectrum[];
}
