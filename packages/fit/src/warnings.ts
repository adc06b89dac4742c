// What a user should know before trusting a fit.
import { LARGEST_SPREAD } from "./determinacy.ts";
import { brief } from "./error.ts";
import type { Fit } from "./fit.ts";
import { secondStretch } from "./homogeneous.ts";
import { rootMeanSquare } from "./numbers.ts";
import { reachOf } from "./reach.ts";

type Findings = Omit<Fit, "warnings">;

/** The change of volume that is too large to ignore. */
const NOTICEABLE = 0.05;

export function warningsOf(fit: Findings): string[] {
  return [
    ...fit.tests.flatMap(({ warnings = [] }) => warnings),
    ...missed(fit),
    ...undetermined(fit),
    ...unstable(fit),
    ...ofVolume(fit),
  ];
}

function* missed({ tests }: Findings): Generator<string> {
  for (const { mode, name = mode, stress, rms } of tests) {
    const share = rms / rootMeanSquare(stress);
    if (share > 0.5)
      yield `The fit misses ${name} by ${Math.round(100 * share)}% of its stress. Check its unit and columns, or use another law or --residuals relative.`;
  }
}

function* undetermined({
  label,
  determinacy: { determined, condition, loose, spread },
}: Findings): Generator<string> {
  if (determined) return;
  const open = Object.entries(spread).filter(([, share]) => share >= LARGEST_SPREAD);
  const signs = open.map(
    ([mode, share]) =>
      `its ${mode} stress is uncertain by ${share > 1 ? "over 100" : Math.round(100 * share)}%`,
  );
  if (loose.length > 0)
    signs.push(
      `${loose.join(", ")} can change and leave the fit as it is (condition ${condition.toExponential(0).replace("+", "")})`,
    );
  const test = open.length > 0 ? `Add a test (${open.map(([mode]) => mode).join(" or ")}), fix` : "Fix";
  yield `The data do not determine ${label}: ${signs.join("; ")}. ${test} some constants, or use a law with fewer.`;
}

/** Where stability ends within the reach of the data, in words. */
export function lossesOfStability(stability: Fit["stability"], tests: Fit["tests"]): string[] {
  return stability.flatMap(({ mode, from, to }) => {
    const [low, high] = reachOf(mode, tests);
    const measure = (stretch: number): string =>
      mode === "volumetric"
        ? `a volume ratio of ${brief(stretch ** 3)}`
        : `${mode} stretch ${Number(stretch.toPrecision(4))}`;
    return [
      ...(from !== null && from > low ? [`below ${measure(from)}`] : []),
      ...(to !== null && to < high ? [`above ${measure(to)}`] : []),
    ];
  });
}

function* unstable({ stability, tests, stable }: Findings): Generator<string> {
  if (stable) return;
  yield `The fit is not Drucker-stable ${lossesOfStability(stability, tests).join(", or ")}, at strains no larger than those tested. A solve may fail there. Bound the constants, or use another law.`;
}

function* ofVolume({ tests, volume }: Findings): Generator<string> {
  for (const { mode, name = mode, stretch, lateralStretch, assumesConstantVolume, curve } of tests) {
    const changes = lateralStretch?.some(
      (lateral, k) =>
        Math.abs(stretch[k] * secondStretch(mode, stretch[k], lateral) * lateral - 1) > NOTICEABLE,
    );
    if (changes && volume === "incompressible")
      yield `The lateral stretches of ${name} show a change of volume of over 5%, but the law was taken as incompressible. Give --bounds bulk=0: to fit its bulk modulus to them, or use ogden-foam.`;
    if (
      assumesConstantVolume &&
      curve.points.some(({ volumeRatio }) => Math.abs(volumeRatio - 1) > NOTICEABLE)
    )
      yield `The true stress of ${name} was converted at constant volume, but the fitted law changes volume by over 5%. Give nominal stress, or add a column of lateral stretch.`;
  }
}
