import { execSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A stranger's: nothing of the checkout is on the path, and nothing says that pnpm is at work. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_config_user_agent|npm_execpath|NODE_PATH|NODE_ENV)$/i.test(key),
  ),
);

/** Installs these in an empty folder outside the checkout, and returns it. */
export function install(...sources) {
  const folder = mkdtempSync(join(tmpdir(), "isochor-user-"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const quoted = sources.map((source) => `"${source}"`).join(" ");
  execSync(`npm install --prefer-offline --no-audit --no-fund ${quoted}`, {
    cwd: folder,
    env,
    stdio: "pipe",
  });
  return folder;
}

/** Runs a command line there, and returns what it prints. */
export function run(folder, line) {
  return execSync(line, { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
}
