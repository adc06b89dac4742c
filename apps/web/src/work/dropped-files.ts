import { formatOf } from "@isochor/io";
import type { NamedFile } from "../state/state.ts";
import { starterFor } from "./model-texts.ts";

/**
 * What to solve once files have been dropped, the model or the deck first. A model and its mesh may come in either
 * order, and a mesh that no model names gets one to start from.
 */
export function arrangeTask({
  dropped,
  open,
}: {
  dropped: readonly NamedFile[];
  open: readonly NamedFile[];
}): NamedFile[] {
  const all = [...dropped, ...open.slice(1).filter(({ name }) => !dropped.some((own) => own.name === name))];
  const text = (file: NamedFile): string => new TextDecoder().decode(file.bytes).replaceAll("\0", "");
  const isJob = (file: NamedFile): boolean => {
    const format = formatOf(file.bytes, file.name);
    return format === "FLagSHyP" || (format === "Abaqus" && /^\s*\*\s*step\b/im.test(text(file)));
  };
  const isIncluded = (file: NamedFile): boolean =>
    [...dropped, ...open.slice(0, 1)].some(
      (other) => other !== file && other.name !== file.name && text(other).includes(file.name),
    );
  const tops = dropped.filter((file) => !isIncluded(file));
  const main =
    dropped.find(({ name }) => /\.(ya?ml|json[c5]?)$/i.test(name)) ??
    tops.find(isJob) ??
    tops.find((file) => /^\s*\*\s*include\b/im.test(text(file)));
  if (main) {
    const needsOpen = all.slice(dropped.length).some(({ name }) => text(main).includes(name));
    return [main, ...(needsOpen ? all : dropped).filter((file) => file !== main)];
  }
  if (tops.length === 0 && open.length > 0) return [open[0], ...all];
  const mesh = tops[0] ?? dropped[0];
  return [
    { name: `${mesh.name.replace(/\.[^.]*$/, "")}.yaml`, bytes: new TextEncoder().encode(starterFor(mesh)) },
    ...dropped,
  ];
}
