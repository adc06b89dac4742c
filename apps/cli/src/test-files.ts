// The CSV files of `fit`, and the options that say how to read them.
import { type Mode, readTest, type TestData } from "@isochor/fit";
import { UsageError } from "./exit.ts";
import { readInput } from "./input.ts";

const MODES: readonly Mode[] = ["uniaxial", "planar", "equibiaxial", "volumetric"];
const SETTINGS = ["columns", "area", "length", "unit", "decimal", "branch"] as const;

type Setting = (typeof SETTINGS)[number];

export type TestOptions = Readonly<Partial<Record<Mode | Setting | "compression", string[]>>>;

export function readTests(options: TestOptions): TestData[] {
  const given = MODES.filter((mode) => options[mode]);
  if (given.length === 0)
    throw new UsageError(
      "there is no test to fit. Give a CSV file with --uniaxial, --planar or --equibiaxial.",
    );
  const targets = [...new Set([...given, ...given.flatMap((mode) => options[mode] ?? [])])];
  const compressed =
    options.compression?.flatMap((text) => (targets.includes(text) ? text : text.split(","))) ?? [];
  const named = [
    ...compressed.map((mode) => ["compression", mode]),
    ...SETTINGS.flatMap((key) =>
      (options[key] ?? []).filter(isPrefixed).map((text) => [key, text.slice(0, text.lastIndexOf("="))]),
    ),
  ];
  const [key, stray] = named.find(([, target]) => !targets.includes(target)) ?? [];
  if (key)
    throw new UsageError(
      `--${key}: ${JSON.stringify(stray)} is none of the tests given. Use one of: ${targets.join(", ")}.`,
    );

  const read = (mode: Mode, name: string): TestData => {
    const prefixed = (key: Setting, target: string): string | undefined =>
      options[key]?.findLast((text) => text.startsWith(`${target}=`))?.slice(target.length + 1);
    const own = (key: Setting): string | undefined => prefixed(key, name) ?? prefixed(key, mode);
    const setting = (key: Setting): string | undefined => own(key) ?? forAll(options[key]);
    const oneOf = <Choice extends string>(key: Setting, ...choices: Choice[]): Choice | undefined => {
      const text = setting(key) as Choice | undefined;
      if (text === undefined || choices.includes(text)) return text;
      throw new UsageError(`--${key} is ${JSON.stringify(text)}. Give ${choices.join(" or ")}.`);
    };
    const size = (key: Setting): number | undefined => {
      const text = setting(key);
      if (text === undefined) return undefined;
      if (Number(text) > 0) return Number(text);
      throw new UsageError(`--${key} is ${JSON.stringify(text)}. Give a positive number, such as 12.5.`);
    };
    // A volumetric test has other columns than the rest.
    const columns = mode === "volumetric" ? own("columns") : setting("columns");
    return readTest(readInput(name, "a CSV file"), {
      name,
      mode,
      columns: columns?.split(",").map((role) => role.trim()),
      area: size("area"),
      length: size("length"),
      unit: own("unit"),
      decimal: oneOf("decimal", "point", "comma"),
      branch: oneOf("branch", "loading", "all"),
      compression: compressed.includes(mode) || compressed.includes(name),
    });
  };
  return given.flatMap((mode) => (options[mode] ?? []).map((name) => read(mode, name)));
}

function isPrefixed(text: string): boolean {
  return text.includes("=");
}

/** The value that names no file and no kind of test. */
export function forAll(texts: readonly string[] = []): string | undefined {
  return texts.findLast((text) => !isPrefixed(text));
}
