import { fault, type Path } from "isochor/internal";
import { expected } from "./errors.ts";
import { formatCount, LIMITS } from "./limits.ts";

/** The values of a `Range`. They are rounded, so that 0.3 is the number, and the run, that a list would give. */
export function valuesOf(range: Record<string, unknown>, path: Path): number[] {
  const { count, step, scale = "linear" } = range;
  if (scale !== "linear" && scale !== "log") throw expected([...path, "scale"], scale, '"linear" or "log"');
  const isLog = scale === "log";
  const [from, to] = ["from", "to"].map((key) => {
    const value = range[key];
    if (typeof value !== "number") throw expected([...path, key], value, "a number");
    return value;
  });
  if (from === to) throw fault(path, `from and to are both ${from}. For one value, write [${from}].`);
  if (isLog && Math.sign(from) !== Math.sign(to))
    throw fault(path, `a log scale cannot go from ${from} to ${to}. Keep both ends on one side of 0.`);
  if ((count === undefined) === (step === undefined)) throw fault(path, "give either count or step.");

  const span = isLog ? Math.log(to / from) : to - from;
  let stride: number;
  if (step === undefined) {
    if (typeof count !== "number" || !Number.isInteger(count) || count < 2)
      throw expected([...path, "count"], count, "a whole number, 2 or above");
    stride = span / (count - 1);
  } else {
    stride = typeof step !== "number" ? Number.NaN : isLog ? Math.log(step) : step;
    if (!(span / stride > 0 && Number.isFinite(stride) && stride !== 0))
      throw expected(
        [...path, "step"],
        step,
        `a ${isLog ? "factor" : "number"} that leads from ${from} towards ${to}`,
      );
  }
  const length = Math.floor(span / stride + 1e-9) + 1;
  if (!(length <= LIMITS.runs)) {
    throw fault(
      path,
      `this makes ${formatCount(length)} values, and a study may have ${formatCount(LIMITS.runs)} runs. Take fewer.`,
    );
  }
  const values = Array.from({ length }, (_, k) => {
    if (k === 0) return from;
    if (Math.abs(k - span / stride) < 1e-9) return to;
    return isLog ? round(from * Math.exp(k * stride), 0) : round(from + k * stride, from);
  });
  if (new Set(values).size < length)
    throw fault(path, "its values agree to 12 digits. Widen it, or take fewer.");
  return values;
}

/** To 12 digits of the value, or of what it was added to if that is larger. */
function round(value: number, beside: number): number {
  const lost = Math.floor(Math.log10(Math.max(Math.abs(beside / value), 1)));
  return lost < 12 ? Number(value.toPrecision(12 - lost)) : 0;
}
