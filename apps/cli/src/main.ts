import { createRequire } from "node:module";
import { Command, CommanderError, InvalidArgumentError } from "commander";
import { EXIT, isBadInput } from "./exit.ts";
import { note, printJson } from "./terminal.ts";

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

const JSON_HELP = "print one JSON document instead of tables";
const THREADS_HELP = "use this many threads (default: one for each core, up to 8)";
const EXAMPLES = `
Examples:
  isochor compare --out results     which formulations lock on the three benchmarks
  isochor compare seal.yaml         the same question for your own model
  isochor compare seal.inp          or for an Abaqus or CalculiX deck
  isochor study --out results       why they lock: errors, stability and cell modes
  isochor solve seal.yaml --out run solve it, and write files for ParaView

Exit status: 0 done, 1 no convergence or a failed check, 2 bad input or usage.`;

/** Runs the command, and returns its exit status. Each subcommand loads only the code it needs. */
export async function main(args: readonly string[]): Promise<number> {
  let status: number = EXIT.done;
  const program = new Command("isochor")
    .description("Finite elements for rubber, and a fair comparison of the cures for locking.")
    .version(version)
    .addHelpText("after", EXAMPLES)
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();

  program
    .command("init")
    .description("write a commented starter model, and its schema for editors")
    .argument("[file]", "the model to write", "model.yaml")
    .option("--json", JSON_HELP)
    .action(async (file, options) => {
      status = (await import("./init.ts")).initCommand(file, options);
    });

  program
    .command("solve")
    .description("solve a model file or a deck")
    .argument("<file>", "a JSON or YAML model, an Abaqus or CalculiX deck, or FLagSHyP's input")
    .option("--formulation <name>", "use this formulation in place of the model's")
    .option("--probe <x,y,z>", 'also report the displacement at this point, as "probe"', parsePoint)
    .option("--out <dir>", "write a VTU file for each step, their PVD series and the probes as CSV")
    .option("--smooth-pressure", "average a checkerboard out of the cells' pressures in those files")
    .option("--threads <n>", THREADS_HELP, parseThreads)
    .option("--json", JSON_HELP)
    .action(async (file, options) => {
      status = await (await import("./solve.ts")).solveCommand(file, options);
    });

  program
    .command("compare")
    .description("run one problem through every formulation that fits it")
    .argument(
      "[problem]",
      "cylinder, dogbone, block, cook, one analysis such as block-3d, or a model file or deck (default: the first three)",
    )
    .option("--formulations <a,b>", "run only these", parseNames)
    .option("--out <dir>", "write an HTML report, and the table and load curves as CSV")
    .option("--studies", "add the studies, which say why each behaves as it does")
    .option("--threads <n>", THREADS_HELP, parseThreads)
    .option("--json", JSON_HELP)
    .action(async (problem, options) => {
      status = await (await import("./compare.ts")).compareCommand(problem, options);
    });

  const diagnose = (): Promise<typeof import("./diagnose.ts")> => import("./diagnose.ts");
  const onElement = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .requiredOption("--formulation <name>", "the formulation to test")
      .option("--cell <type>", "its cell, such as hex8 (default: the first plane one that it takes)")
      .option("--json", JSON_HELP);

  onElement("infsup", "test a formulation's stability on refined meshes").action(async (options) => {
    status = (await diagnose()).infSupCommand(options);
  });

  onElement("spectrum", "show one cell's eigenvalues as K/μ grows and under compression").action(
    async (options) => {
      status = (await diagnose()).spectrumCommand(options);
    },
  );

  program
    .command("study")
    .description("measure formulations against K/μ, mesh size, distortion, time and load step")
    .argument("[names...]", "bulk, convergence, distortion, step, infsup or spectrum (default: all)")
    .option("--formulations <a,b>", "run only these", parseNames)
    .option("--out <dir>", "write an HTML report, and the numbers as CSV")
    .option("--json", JSON_HELP)
    .action(async (names, options) => {
      status = await (await diagnose()).studyCommand(names, options);
    });

  program
    .command("verify")
    .description("reproduce published and closed-form results")
    .argument("[names...]", "only these sources, such as aly or cook (default: all)")
    .option("--full", "include the largest meshes, which take minutes")
    .option("--json", JSON_HELP)
    .action(async (names, options) => {
      status = await (await import("./verify.ts")).verifyCommand(names, options);
    });

  program
    .command("mesh")
    .description("say what a mesh file holds")
    .argument("<file>", "a Gmsh, VTU, Abaqus or FLagSHyP file")
    .option("--json", JSON_HELP)
    .action(async (file, options) => {
      status = await (await import("./mesh.ts")).meshCommand(file, options);
    });

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done;
    if (!(error instanceof CommanderError || isBadInput(error))) throw error;
    // Commander has printed its own message.
    if (isBadInput(error)) for (const line of error.message.split("\n")) note(`error: ${line}`);
    if (args.includes("--json")) printJson({ error: error.message.replace(/^error: /, "") });
    return EXIT.badInput;
  }
}

function parsePoint(text: string): number[] {
  const parts = text.replace(/^\s*[[(]|[\])]\s*$/g, "").split(",");
  const point = parts.map((part) => (part.trim() === "" ? Number.NaN : Number(part)));
  if (point.length < 2 || point.length > 3 || !point.every(Number.isFinite)) {
    throw new InvalidArgumentError("Give two or three numbers with commas between them, such as 0,0,1.5.");
  }
  return point;
}

function parseThreads(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number, such as 2.");
  return Number(text);
}

function parseNames(text: string): string[] {
  const names = [...new Set(text.split(/[\s,]+/).filter(Boolean))];
  if (names.length === 0)
    throw new InvalidArgumentError("Give names with commas between them, such as sri,q1p0.");
  return names;
}
