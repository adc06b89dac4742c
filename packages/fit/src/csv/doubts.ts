// Values that belie their heading.
import { excerpt } from "@isochor/io";
import { brief } from "../error.ts";
import { extent, largestMagnitude } from "../numbers.ts";
import type { Columns } from "./columns.ts";
import type { Role } from "./headings.ts";
import type { Reader } from "./reader.ts";

/** No rubber passes these, and a test in percent nearly always does. */
const LARGEST: Partial<Record<Role, number>> = { strain: 10, stretch: 30, "true-strain": 3.5 };
/** A strain beyond this may be a short test in percent. */
const LARGE_STRAIN = 3;

/** Refuses a measure of deformation that looks like another, and warns of one that might be. */
export function checkMeasure(
  { deformation: { role, heading, values }, load, lines }: Columns,
  reader: Reader,
): void {
  const column = `the column ${excerpt(heading || role)}`;
  const doubt = (row: number, fault: string, other: Role): never =>
    reader.refuse(
      lines[row],
      `${column} ${fault}. Give ${reader.option({ [role]: other })}, or ${reader.option()} if it is as it says.`,
    );
  const sizes = load.values.map(Math.abs);
  const [slightest, peak] = extent(sizes);
  const rest = sizes.indexOf(slightest);
  const isUnloaded = slightest < 0.15 * peak;
  const far = values.findIndex((value) => Math.abs(value) > (LARGEST[role] ?? Infinity));
  const [least, most] = extent(values);
  const [lowest, highest] = [least, most].map((value) => values.indexOf(value));
  const reach = Math.max(-least, most);

  if (role === "stretch") {
    const other = far < 0 ? "strain" : "percent";
    if (Math.abs(values[rest]) < 0.5 && least > -1 && (most > 1 || least <= 0 || load.values[highest] > 0))
      doubt(rest, `is ${values[rest]} where the load is least, but a stretch is 1 at rest`, other);
    if (least < 0.9 && most > 1.1 && load.values.every((value) => value > 0))
      doubt(lowest, `is ${least} under a tensile load, which looks like a strain`, other);
    if (least > 2 && most > 10) doubt(lowest, `starts at ${least}, which looks like percent`, "percent");
  }
  if (far >= 0)
    doubt(
      far,
      `reaches ${brief(values[far])}, which looks like percent`,
      role === "true-strain" ? "true-percent" : "percent",
    );
  if (role === "strain" && least > 0) {
    if (Math.abs(values[rest] - 1) < 0.2 && isUnloaded)
      doubt(rest, `is ${values[rest]} where the load is least, which looks like a stretch`, "stretch");
    if (least >= 1) doubt(lowest, "is never below 1, so it may be a stretch", "stretch");
  }
  if (role === "percent" && least > 0 && Math.abs(values[rest] - 100) < 5 && isUnloaded)
    reader.refuse(
      lines[rest],
      `${column} is ${values[rest]} where the load is least, but a strain is 0 at rest. Subtract 100, or give ${reader.option()} if it is as it says.`,
    );
  if (role === "volume-strain" && reach >= 1)
    doubt(values.length - 1, "reaches 1, which looks like percent", "volume-percent");

  const unsure = (reading: string, other: Role): void =>
    reader.warn(
      lines[highest],
      `${column} ${reading}. If that is wrong, give ${reader.option({ [role]: other })}.`,
    );
  if (role === "strain" && reach > LARGE_STRAIN && !/[/([]|-1/.test(heading))
    unsure(`has no unit, and its ${brief(reach)} was read as ${brief(100 * reach)}%`, "percent");
  if (role === "percent" && reach < 10) unsure(`reaches only ${brief(reach)}%`, "strain");
}

/** A law has no stress at rest, so an offset of the load bends the fit. */
export function checkRest(
  stretch: readonly number[],
  stress: readonly number[],
  lines: readonly number[],
  reader: Reader,
): void {
  const peak = largestMagnitude(stress);
  const resting = [...stretch.keys()].filter((k) => stretch[k] === 1);
  if (resting.length === 0 || resting.some((k) => Math.abs(stress[k]) < 0.05 * peak)) return;
  reader.warn(
    lines[resting[0]],
    `the stress at no strain is ${Math.round((100 * Math.abs(stress[resting[0]])) / peak)}% of the largest. Correct the data for the preload.`,
  );
}
