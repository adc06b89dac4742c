// The values of options that are checked before a subcommand is loaded.
import { InvalidArgumentError } from "commander";

export function parsePoint(text: string): number[] {
  const parts = text.replace(/^\s*[[(]|[\])]\s*$/g, "").split(",");
  const point = parts.map((part) => (part.trim() === "" ? Number.NaN : Number(part)));
  if (point.length < 2 || point.length > 3 || !point.every(Number.isFinite)) {
    throw new InvalidArgumentError("Give two or three numbers with commas between them, such as 0,0,1.5.");
  }
  return point;
}

export function parseWhole(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number, such as 2.");
  return Number(text);
}

export function parseNames(text: string): string[] {
  const names = [...new Set(text.split(/[\s,]+/).filter(Boolean))];
  if (names.length === 0)
    throw new InvalidArgumentError("Give names with commas between them, such as sri,q1p0.");
  return names;
}

export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}
