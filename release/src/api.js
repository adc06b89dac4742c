// Usage: node api.js --update. Writes the reports in ../api: each entry point's declarations, and the command's options.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { packages, root } from "./packages.js";

export const REPORTS = join(root, "release/api");

/** A path under `internal` is for our own packages, and is promised to nobody. */
const entries = packages.flatMap(({ name, folder, exports = {} }) =>
  Object.entries(exports)
    .filter(([path]) => path.split("/")[1] !== "internal")
    .map(([path, { types }]) => ({
      folder,
      types: join(folder, types),
      report: `${name.replace("@isochor/", "")}${path.slice(1).replace("/", "-")}.api.md`,
    })),
);

function declarations() {
  const scratch = mkdtempSync(join(tmpdir(), "isochor-api-"));
  const compilerOptions = {
    target: "ES2023",
    module: "NodeNext",
    strict: true,
    skipLibCheck: true,
    types: [],
  };
  const configs = entries.map(({ folder, types, report }) =>
    ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: join(folder, "package.json"),
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: types,
        newlineKind: "lf",
        compiler: { overrideTsconfig: { compilerOptions, files: entries.map((entry) => entry.types) } },
        apiReport: {
          enabled: true,
          reportFileName: report,
          reportFolder: scratch,
          reportTempFolder: join(scratch, "new"),
          includeForgottenExports: true,
        },
      },
    }),
  );
  const compilerState = CompilerState.create(configs[0], {
    additionalEntryPoints: entries.map(({ types }) => types),
  });
  const messageCallback = (message) => {
    message.handled = true;
  };
  const reports = entries.map(({ report }, k) => {
    Extractor.invoke(configs[k], { localBuild: true, compilerState, messageCallback });
    // Whether a declaration has a comment is no part of the API.
    return [
      report,
      readFileSync(join(scratch, report), "utf8").replace(/^ *\/\/ (@public|\(undocumented\)).*\n/gm, ""),
    ];
  });
  rmSync(scratch, { recursive: true });
  return reports;
}

/** Without their descriptions, for the same reason. */
function options() {
  const help = (...words) =>
    execFileSync(process.execPath, [join(root, "apps/cli/bin/isochor.js"), ...words, "--help"], {
      encoding: "utf8",
    });
  const commands = [
    ...help()
      .split("Commands:")[1]
      .split("\n\n")[0]
      .matchAll(/^ {2}(\w+)/gm),
  ].map(([, name]) => name);
  const usages = commands
    .filter((name) => name !== "help")
    .map((name) =>
      help(name)
        .match(/^Usage: .*|^ {2}--\S+( <\S+>)?/gm)
        .join("\n"),
    );
  return `${usages.join("\n\n")}\n`;
}

/** The text of each report, by its name. */
export function reports() {
  return Object.fromEntries([...declarations(), ["command.txt", options()]]);
}

if (process.argv.includes("--update")) {
  const texts = reports();
  rmSync(REPORTS, { recursive: true, force: true });
  mkdirSync(REPORTS);
  for (const [name, text] of Object.entries(texts)) writeFileSync(join(REPORTS, name), text);
}
