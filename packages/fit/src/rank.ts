import { materialModels } from "@isochor/materials";
import { FitError } from "./error.ts";
import { type Fit, fit } from "./fit.ts";
import type { FitOptions } from "./options.ts";
import { RUBBERY } from "./search.ts";
import { countRows } from "./test-data.ts";

/** `fixed` and `bounds` may hold only the keys of volume, such as `bulk` and `nu`. */
export type RankOptions = Omit<FitOptions, "model" | "terms" | "energy" | "initial">;

type Candidate = Pick<FitOptions, "model" | "terms">;

const plain = (...models: string[]): Candidate[] => models.map((model) => ({ model }));

/** The plainer of two equal laws comes first. */
const CANDIDATES: readonly Candidate[] = [
  ...plain(
    "neo-hooke",
    "hencky",
    "mooney-rivlin",
    "gent",
    "arruda-boyce",
    "yeoh",
    "mooney-rivlin-3",
    "signorini",
  ),
  ...plain(
    "second-order-invariant",
    "klosner-segal",
    "james-green-simpson",
    "polynomial",
    "seki-atluri-1",
    "seki-atluri-2",
  ),
  ...[1, 2, 3].map((terms) => ({ model: "ogden", terms })),
];
/** At constant volume these are among the others, or do not exist. */
const COMPRESSIBLE = plain("coupled-neo-hooke", "blatz-neo-hooke", "st-venant-kirchhoff");
const FOAMS = [1, 2].map((terms) => ({ model: "ogden-foam", terms }));

/** A test machine's thousands of rows are not as many independent measurements. */
const INDEPENDENT_ROWS = 50;
/** Below this misfit, laws differ only in how they follow the rounding of the data. */
const EXACT = 1e-5;

/**
 * Fits the usual laws, and lists them best first: those that the data determine, by Schwarz's information
 * criterion, and then the rest. A law that cannot be fitted, as to too few rows, is left out.
 */
export function rank(options: RankOptions): Fit[] {
  const keys = Object.keys({ ...options.fixed, ...options.bounds });
  const ofVolume = materialModels["neo-hooke"].constants
    .filter((key) => key.ofVolume)
    .map(({ name }) => name);
  const stray = keys.find((key) => !ofVolume.includes(key));
  if (stray)
    throw new FitError(`${JSON.stringify(stray)} is not a constant of every law. Name the law with --model.`);
  // The simplest law goes unguarded, so that a fault in the data or options is reported.
  const simplest = fit({ ...options, ...CANDIDATES[0] });
  const others = [
    ...CANDIDATES.slice(1),
    ...(simplest.volume === "incompressible" ? [] : COMPRESSIBLE),
    ...(simplest.volume === "fitted" && (simplest.bulkModulus ?? Infinity) < RUBBERY * simplest.shearModulus
      ? FOAMS
      : []),
  ].flatMap((candidate) => {
    try {
      return fit({
        ...options,
        ...candidate,
        bounds: candidate.model === "ogden-foam" ? {} : options.bounds,
      });
    } catch (error) {
      if (error instanceof FitError) return [];
      throw error;
    }
  });
  const rows = Math.min(INDEPENDENT_ROWS, countRows(options.tests));
  const score = ({ misfit, constants }: Fit): number =>
    Math.round(1e3 * (2 * rows * Math.log(Math.max(misfit, EXACT)) + constants.length * Math.log(rows)));
  // With no rows to spare, a law passes through any data.
  const trusted = ({ determinacy, constants }: Fit): number =>
    Number(determinacy.determined && 2 * constants.length < rows);
  return [simplest, ...others].sort((a, b) => trusted(b) - trusted(a) || score(a) - score(b));
}
