import { createRequire } from "node:module";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { EXIT, isBadInput } from "./exit.ts";
import { note, printJson } from "./terminal.ts";

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

const JSON_HELP = "print one JSON document instead of tables";
const THREADS_HELP = "use this many threads (default: one for each core, up to 8)";
const PLUGIN_HELP = "load formulations of your own from this JavaScript module; may be repeated";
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

/** Runs the command, and returns its exit status. Each subcommand loads only the code it needs. */
export async function main(args: readonly string[]): Promise<number> {
  let status: number = EXIT.done;
  const program = new Command("isochor")
    .description("Finite elements for rubber, and a fair comparison of the cures for locking.")
    .version(version)
    .addHelpText("after", EXAMPLES)
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({ outputError: (text, write) => write(withoutPasswords(text, args)) })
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
    .option("--plugin <file>", PLUGIN_HELP, collect)
    .option("--probe <x,y,z>", 'also report the displacement at this point, as "probe"', parsePoint)
    .option("--out <dir>", "write a VTU file for each step, their PVD series and the probes as CSV")
    .option("--smooth-pressure", "average a checkerboard out of the cells' pressures in those files")
    .option("--threads <n>", THREADS_HELP, parseWhole)
    .option("--json", JSON_HELP)
    .action(async (file, options) => {
      status = await (await import("./solve.ts")).solveCommand(file, options);
    });

  program
    .command("compare")
    .description("run one problem through every formulation that fits it")
    .argument(
      "[problem]",
      "cylinder, dogbone, block, cook, necking, one analysis such as block-3d, or a model file or deck (default: the first three)",
    )
    .option("--formulations <a,b>", "run only these", parseNames)
    .option("--plugin <file>", PLUGIN_HELP, collect)
    .option("--out <dir>", "write an HTML report, and the table and load curves as CSV")
    .option("--studies", "add the studies, which say why each behaves as it does")
    .option("--threads <n>", THREADS_HELP, parseWhole)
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
      .option("--plugin <file>", PLUGIN_HELP, collect)
      .option("--cell <type>", "its cell, such as hex8 (default: the first plane one that it takes)")
      .option("--json", JSON_HELP);

  onElement("infsup", "test a formulation's stability on refined meshes").action(async (options) => {
    status = await (await diagnose()).infSupCommand(options);
  });

  onElement("spectrum", "show one cell's eigenvalues as K/μ grows and under compression").action(
    async (options) => {
      status = await (await diagnose()).spectrumCommand(options);
    },
  );

  program
    .command("study")
    .description("measure formulations against K/μ, mesh size, distortion, time and load step")
    .argument("[names...]", "bulk, convergence, distortion, step, infsup or spectrum (default: all)")
    .option("--formulations <a,b>", "run only these", parseNames)
    .option("--plugin <file>", PLUGIN_HELP, collect)
    .option("--out <dir>", "write an HTML report, and the numbers as CSV")
    .option("--json", JSON_HELP)
    .action(async (names, options) => {
      status = await (await diagnose()).studyCommand(names, options);
    });

  program
    .command("sweep")
    .description("run a model with every combination of a study's formulations, meshes and values")
    .argument("<study>", "a JSON or YAML study")
    .option(
      "--out <dir>",
      "write CSV, JSON and an HTML report, and keep each result so that the study can resume",
    )
    .option("--store <dir>", "keep the results here, where other studies can share them (default: OUT/store)")
    .option("--fresh", "make every run again, whatever is stored")
    .addOption(new Option("--threads <n>", THREADS_HELP).argParser(parseWhole).conflicts("queue"))
    .option("--queue <url>", "hand the runs to the workers at this redis:// address")
    .option("--json", JSON_HELP)
    .action(async (study, options) => {
      status = await (await import("./sweep.ts")).sweepCommand(study, options);
    });

  program
    .command("worker")
    .description("solve the runs that sweeps put on a queue, until it is stopped")
    .requiredOption("--queue <url>", "a redis:// or rediss:// address")
    .option("--threads <n>", THREADS_HELP, parseWhole)
    .option(
      "--lease <seconds>",
      "if it is silent for this long, its runs go to others (default: 20)",
      parseWhole,
    )
    .option("--json", JSON_HELP)
    .action(async (options) => {
      status = await (await import("./worker.ts")).workerCommand(options);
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
    .command("fit")
    .description("fit a material to test data, or rank the laws")
    .option("--uniaxial <csv>", "a test in tension or compression; each kind may be repeated", collect)
    .option("--planar <csv>", "a test in pure shear", collect)
    .option("--equibiaxial <csv>", "a test in equal biaxial stretch", collect)
    .option("--volumetric <csv>", "pressure against volume; without it the tests are incompressible", collect)
    .option("--out <dir>", "write the material, an HTML report with plots, and the rows as CSV")
    .option("--json", JSON_HELP)
    .optionsGroup("The law:")
    .option("--model <name>", "such as ogden, yeoh or custom (default: rank the laws)")
    .option("--terms <n>", "the terms of ogden, or the order of a polynomial", parseWhole)
    .option("--energy <formula>", 'of a custom law, such as "a*(I1 - 3) + b*log(I2/3)"')
    .option("--fix <name=value>", "hold a constant, as in nu=0.49, alpha1=2 or alpha=2,-2", collect)
    .option("--bounds <name=low:high>", "bound a constant, as in c01=0: or alpha=-10:10", collect)
    .option("--initial <name=value>", "start a constant from this value", collect)
    .addOption(
      new Option("--residuals <kind>", "of nominal stress (default: absolute)").choices([
        "absolute",
        "relative",
      ]),
    )
    .option("--starts <n>", "random starts (default: 8 for each constant that is no modulus)", parseWhole)
    .option("--seed <n>", "of those starts (default: 1)", parseWhole)
    .optionsGroup("Reading the files (for one file or kind of test, prefix it, as in --area planar=50):")
    .option("--columns <a,b>", "what they hold, such as stretch,stress or -,percent,force", collect)
    .option("--area <mm²>", "the original cross-section, for a force", collect)
    .option("--length <mm>", "the gauge length, for a displacement", collect)
    .option("--unit <unit>", "of the result, and of stresses that state none, such as MPa", collect)
    .option("--decimal <mark>", "point or comma, where the numbers do not show it", collect)
    .option("--branch <rows>", "loading or all, of data that also unload", collect)
    .option("--compression <tests>", "the files or kinds of test that give compression as positive", collect)
    .action(async (options) => {
      status = await (await import("./fit.ts")).fitCommand(options);
    });

  program
    .command("material")
    .description("tabulate and plot a law in the standard homogeneous tests")
    .argument("<law...>", "a model file, a deck, a fit's JSON, or inline: neo-hooke mu=1 bulk=500")
    .option("--on <set>", "which of a model's materials: its set, or its number from 1")
    .option("--stretch <from:to>", "the range of stretch (default: 0.5:3)")
    .option("--shear <from:to>", "the range of simple shear (default: 0:2)")
    .option("--volume-ratio <from:to>", "the range of J (default: 0.9:1.1, or 0.5:1.5 for a soft law)")
    .option("--points <n>", "rows in each test (default: 11)", parseWhole)
    .option("--out <dir>", "write an HTML report with plots, and the rows as CSV")
    .option("--json", JSON_HELP)
    .action(async (words, options) => {
      status = await (await import("./material.ts")).materialCommand(words, options);
    });

  program
    .command("mesh")
    .description("say what a mesh file holds")
    .argument("<file>", "a Gmsh, VTU, Abaqus or FLagSHyP file")
    .option("--json", JSON_HELP)
    .action(async (file, options) => {
      status = await (await import("./mesh.ts")).meshCommand(file, options);
    });

  program
    .command("serve")
    .description("open the app, which solves in your browser")
    .option(
      "--port <n>",
      "on this port of 127.0.0.1; 0 takes any (default: 4760, or any if that is taken)",
      parseWhole,
    )
    .option("--no-open", "only print its address")
    .option("--out <dir>", "write its static files, for any web server, and do not serve")
    .option("--json", JSON_HELP)
    .action(async (options) => {
      status = await (await import("./serve.ts")).serveCommand(options);
    });

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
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

function parsePoint(text: string): number[] {
  const parts = text.replace(/^\s*[[(]|[\])]\s*$/g, "").split(",");
  const point = parts.map((part) => (part.trim() === "" ? Number.NaN : Number(part)));
  if (point.length < 2 || point.length > 3 || !point.every(Number.isFinite)) {
    throw new InvalidArgumentError("Give two or three numbers with commas between them, such as 0,0,1.5.");
  }
  return point;
}

function parseWhole(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number, such as 2.");
  return Number(text);
}

function parseNames(text: string): string[] {
  const names = [...new Set(text.split(/[\s,]+/).filter(Boolean))];
  if (names.length === 0)
    throw new InvalidArgumentError("Give names with commas between them, such as sri,q1p0.");
  return names;
}

function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}
