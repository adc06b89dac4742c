// What a column holds, as far as its heading plainly says.
import { FORCE_UNITS, LENGTH_UNITS, STRESS_UNITS, unitIn } from "../units.ts";

/** In each group, the first that a file has is used. */
export const ROLES = {
  deformation: ["stretch", "strain", "percent", "true-strain", "true-percent", "displacement"],
  load: ["stress", "true-stress", "force"],
  lateral: ["lateral-stretch", "lateral-strain", "lateral-percent"],
  volume: ["volume-ratio", "volume-strain", "volume-percent"],
  pressure: ["pressure"],
} as const;

export type Role = (typeof ROLES)[keyof typeof ROLES][number];

export const ALL_ROLES: readonly Role[] = Object.values(ROLES).flat();

/** Measures that would be misread as a plainer one, and things that are no measure at all. */
const OTHER =
  /\b(rate|time|energy|speed|modulus|green|lagrange|almansi|second|2nd|pk2|kirchhoff|std|stdev|sd|error|shear (?:stress|strain)|reduced|mooney|per ?mille|micro\w*|[mu]m m)\b|‰|μ ?ε|μm m\b/;
const STRESS = /stress|spannung|contrainte|sigma|σ|force (?:per )?(?:\w+ )?area/;
const STRETCH = /stretch|streckung|lambda|λ|(?:extension|elongation) ratio|\bl l0\b/;
const STRAIN = /strain|dehnung|stauchung|deformation|\beps(?:ilon)?\b|ε/;
const MOVEMENT = /displacement|extension|elongation|allongement|compression|travel|stroke|weg\b/;

/** The heading may include its unit. Nothing if it names no measure, or leaves open which. */
export function roleOf(heading: string): Role | undefined {
  const text = heading
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\d%‰]+/gu, " ")
    .trim();
  if (OTHER.test(text.replace("pure shear", ""))) return undefined;
  const percent = /%|percent|\bpct\b|prozent/.test(text);
  const isTrue = /\b(true|cauchy|log|logarithmic|hencky|wahre?|vraie|current)\b/.test(text);
  const [stress, stretch, strain] = [STRESS, STRETCH, STRAIN].map((words) => words.test(text));
  if (stress && (stretch || strain)) return undefined;
  if (/pressure|druck\b|\bpression/.test(text)) return "pressure";
  if (stress) return isTrue ? "true-stress" : "stress";
  if (/\b(force|load)\b|kraft/.test(text)) return unitIn(heading, STRESS_UNITS) ? "stress" : "force";
  if (/volum|^j\b|\b[dδ]?v v0\b/.test(text)) {
    if (isTrue) return undefined;
    if (strain || /change|[dδ]v\b/.test(text)) return percent ? "volume-percent" : "volume-strain";
    return !percent && /ratio|relative|\bj\b|v v0/.test(text) ? "volume-ratio" : undefined;
  }
  if (/lateral|transverse|thickness|width|quer/.test(text)) {
    if (isTrue || (stretch && percent)) return undefined;
    return stretch
      ? "lateral-stretch"
      : strain
        ? percent
          ? "lateral-percent"
          : "lateral-strain"
        : undefined;
  }
  if (stretch) return percent ? undefined : functionOfStretch(heading, isTrue || /\bln\b/.test(text));
  const moves = MOVEMENT.test(text);
  if (!strain && !moves) return undefined;
  if (isTrue) return percent ? "true-percent" : "true-strain";
  if (percent) return "percent";
  if (/\b(mm mm|in in|m m)\b/.test(text)) return "strain";
  if (lengthUnitIn(heading) || /displacement/.test(text)) return "displacement";
  return strain && !/^deformation/.test(text) ? "strain" : undefined;
}

/** A stretch, or its logarithm, or λ − 1. Not 1/λ or λ² − 1/λ, which are axes of Mooney's and Treloar's plots. */
function functionOfStretch(heading: string, isLogarithm: boolean): Role | undefined {
  const formula = heading
    .toLowerCase()
    .replace(/lambda|stretch/g, "λ")
    .replace(/\s/g, "")
    .replaceAll("−", "-");
  if (/1\/λ|λ[²^⁻]/.test(formula)) return undefined;
  if (isLogarithm) return /ln\(?λ/.test(formula) ? "true-strain" : undefined;
  return /λ-1(?!\d)/.test(formula) ? "strain" : "stretch";
}

/** Whether a heading counts compression as positive, as "compressive strain" does. */
export function saysCompression(heading: string): boolean {
  return (
    /compress|stauch|druck(?:spannung|kraft)/i.test(heading) &&
    !/tens|zug|traction/i.test(heading.replace(/extens/gi, ""))
  );
}

export function lengthUnitIn(heading: string): string | undefined {
  // In "displacement in x", it is no inch.
  return unitIn(heading.replace(/\bin\s+(?=\p{L})/giu, ""), LENGTH_UNITS);
}

export function forceUnitIn(heading: string): string | undefined {
  return unitIn(heading, FORCE_UNITS);
}
