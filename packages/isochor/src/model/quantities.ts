import type { Probe } from "@isochor/kernel";

export const STRESS_COMPONENTS = ["xx", "yy", "zz", "xy", "yz", "xz"];

/** The name of each number that a probe gives: none for a scalar. */
export function componentNames(count: number): string[] {
  if (count === 1) return [""];
  return count === 6 ? STRESS_COMPONENTS : ["x", "y", "z"].slice(0, count);
}

/** What tables call one of a probe's numbers, such as "tip y". */
export function componentLabel(probe: string, values: readonly unknown[], component: number): string {
  return `${probe} ${componentNames(values.length)[component]}`.trimEnd();
}

/** The number that has the label `name`; nothing if the probe is missing, or is of another kind here. */
export function readComponent(
  probes: Readonly<Record<string, readonly (number | null)[]>>,
  { name, probe, component }: { readonly name: string; readonly probe: string; readonly component: number },
): number | undefined {
  const values = Object.hasOwn(probes, probe) ? probes[probe] : [];
  const isSame = component < values.length && componentLabel(probe, values, component) === name;
  return isSame ? (values[component] ?? undefined) : undefined;
}

export function componentsOf(quantity: Probe["quantity"], dimension: number): string[] {
  const isVector =
    ["displacement", "reaction", "contactForce"].includes(quantity) ||
    (quantity === "moment" && dimension === 3);
  return componentNames(isVector ? dimension : quantity === "stress" || quantity === "backStress" ? 6 : 1);
}
