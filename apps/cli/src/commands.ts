import { type Command, Option } from "commander";
import { collect, parseNames, parsePoint, parseWhole } from "./parsers.ts";

const JSON_HELP = "print one JSON document instead of tables";
const THREADS_HELP = "use this many threads (default: one for each core, up to 8)";
const PLUGIN_HELP = "load formulations of your own from this JavaScript module; may be repeated";

/** Each subcommand loads only the code it needs, and gives `finish` its exit status. */
export function addCommands(program: Command, finish: (status: number) => void): void {
  program
    .command("init")
    .description("write a commented starter model, and its schema for editors")
    .argument("[file]", "the model to write", "model.yaml")
    .option("--json", JSON_HELP)
    .action(async (file, options) => finish((await import("./init.ts")).initCommand(file, options)));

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
    .action(async (file, options) => finish(await (await import("./solve.ts")).solveCommand(file, options)));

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
    .action(async (problem, options) =>
      finish(await (await import("./compare.ts")).compareCommand(problem, options)),
    );

  const onElement = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .requiredOption("--formulation <name>", "the formulation to test")
      .option("--plugin <file>", PLUGIN_HELP, collect)
      .option("--cell <type>", "its cell, such as hex8 (default: the first plane one that it takes)")
      .option("--json", JSON_HELP);

  onElement("infsup", "test a formulation's stability on refined meshes").action(async (options) =>
    finish(await (await import("./infsup.ts")).infSupCommand(options)),
  );

  onElement("spectrum", "show one cell's eigenvalues as K/μ grows and under compression").action(
    async (options) => finish(await (await import("./spectrum.ts")).spectrumCommand(options)),
  );

  program
    .command("study")
    .description("measure formulations against K/μ, mesh size, distortion, time and load step")
    .argument("[names...]", "bulk, convergence, distortion, step, infsup or spectrum (default: all)")
    .option("--formulations <a,b>", "run only these", parseNames)
    .option("--plugin <file>", PLUGIN_HELP, collect)
    .option("--out <dir>", "write an HTML report, and the numbers as CSV")
    .option("--json", JSON_HELP)
    .action(async (names, options) =>
      finish(await (await import("./study.ts")).studyCommand(names, options)),
    );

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
    .action(async (study, options) =>
      finish(await (await import("./sweep.ts")).sweepCommand(study, options)),
    );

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
    .action(async (options) => finish(await (await import("./worker.ts")).workerCommand(options)));

  program
    .command("verify")
    .description("reproduce published and closed-form results")
    .argument("[names...]", "only these sources, such as aly or cook (default: all)")
    .option("--full", "include the slowest checks, which take minutes")
    .option("--json", JSON_HELP)
    .action(async (names, options) =>
      finish(await (await import("./verify.ts")).verifyCommand(names, options)),
    );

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
    .action(async (options) => finish(await (await import("./fit.ts")).fitCommand(options)));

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
    .action(async (words, options) =>
      finish(await (await import("./material.ts")).materialCommand(words, options)),
    );

  program
    .command("mesh")
    .description("say what a mesh file holds")
    .argument("<file>", "a Gmsh, VTU, Abaqus or FLagSHyP file")
    .option("--json", JSON_HELP)
    .action(async (file, options) => finish(await (await import("./mesh.ts")).meshCommand(file, options)));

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
    .action(async (options) => finish(await (await import("./serve.ts")).serveCommand(options)));
}
