import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the first of these that is installed. If none is, it says so plainly, and in CI fails. */
export function findProgram(names, missing) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = names
    .filter(Boolean)
    .flatMap((name) => [name, ...folders.map((folder) => join(folder, name))]);
  const found = paths.find((path) => /[\\/]/.test(path) && existsSync(path));
  if (!found && process.env.ISOCHOR_TEST_ALL) throw new Error(missing);
  if (!found) process.stderr.write(`\nSKIPPED: ${missing}\n\n`);
  return found;
}

export function findBrowser() {
  return findProgram(
    [
      process.env.CHROMIUM,
      "chromium",
      "chromium-browser",
      "google-chrome",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ],
    "No browser was found, so nothing is tested in one. Install Chromium (Debian: apt install chromium), or set CHROMIUM to its path.",
  );
}
