import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { addCommands } from "./commands.ts";
import { EXIT, isBadInput } from "./exit.ts";
import { blamePlugin } from "./plugins.ts";
import { note, printJson } from "./terminal.ts";

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

const EXAMPLES = `
Examples:
  isochor serve                     watch elements lock, in a browser
  isochor compare --out results     which formulations lock on the three benchmarks
  isochor compare seal.yaml         the same question for your own model
  isochor compare seal.inp          or for an Abaqus or CalculiX deck
  isochor study --out results       why they lock: errors, stability and cell modes
  isochor solve seal.yaml --out run solve it, and write files for ParaView
  isochor sweep study.yaml --out s  run a model over lists and ranges of its values
  isochor fit --uniaxial pull.csv   which law fits your test data, and its constants

Exit status: 0 done, 1 no convergence or a failed check, 2 bad input or usage.`;

/** Runs the command, and returns its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  let status: number = EXIT.done;
  const program = new Command("isochor")
    .description("Finite elements for rubber, and a fair comparison of the cures for locking.")
    .version(version)
    .addHelpText("after", EXAMPLES)
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({ outputError: (text, write) => write(withoutPasswords(text, args)) })
    .exitOverride();

  addCommands(program, (own) => {
    status = own;
  });

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (thrown) {
    const error = blamePlugin(thrown);
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done;
    if (!(error instanceof CommanderError || isBadInput(error))) throw error;
    const message = withoutPasswords(error.message, args);
    // Commander has printed its own message.
    if (isBadInput(error)) for (const line of message.split("\n")) note(`error: ${line}`);
    if (args.includes("--json")) printJson({ error: message.replace(/^error: /, "") });
    return EXIT.badInput;
  }
}

/** An address in the wrong place is quoted back, as a file's name or an unknown option. */
function withoutPasswords(message: string, args: readonly string[]): string {
  const secrets = args.flatMap((arg) => arg.match(/(?<=:\/\/).+@/s) ?? []);
  return secrets.reduce((text, secret) => text.replaceAll(`//${secret}`, "//***@"), message);
}
