// npm runs this in its own clone when it installs the repository from git, and then packs the built command.
import { execSync } from "node:child_process";

// pnpm runs it too, after every install in a checkout, where there is nothing to do.
// biome-ignore lint/suspicious/noUndeclaredEnvVars: no task of turbo runs this
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  // Where the install that is under way goes is nothing to this one.
  const isOuter = (key) => /^npm_config_(global|location|prefix|local_prefix)$/i.test(key);
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !isOuter(key))),
    CI: "true",
  };
  for (const words of ["install --frozen-lockfile", "run build"])
    execSync(`npx --yes pnpm@12 ${words}`, { stdio: "inherit", env });
}
