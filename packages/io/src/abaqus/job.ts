import { FileError } from "../file-error.ts";
import { type Entry, type Job, JobBuilder } from "../job.ts";
import { Amplitudes } from "./amplitudes.ts";
import { choiceOf, errorAt, fieldsOf, type Line, label, placeOf, quote, real } from "./blocks.ts";
import { Boundaries } from "./boundaries.ts";
import { checkKeywords, checkPart } from "./keywords.ts";
import { Ledger } from "./ledger.ts";
import { type LoadContext, loadingsOf } from "./loads.ts";
import type { Deck } from "./parse.ts";
import { readSections } from "./sections.ts";
import { departuresOf, isViscous, riksOf, type Step, stepsOf, timingOf } from "./steps.ts";

const MOST_REACTIONS = 20;

/** An Abaqus or CalculiX deck as a model: a stage for each step. */
export function abaqusJob(deck: Deck, name: string): Job {
  const { before, steps } = stepsOf(deck.outside);
  if (steps.length === 0) {
    throw new FileError(
      `${name}, line ${deck.lastLine}: the deck ends with no *STEP, so it is a mesh and no job. Name it in a model file, as mesh: {file: ...}, or save it again if it is cut short.`,
    );
  }
  checkPart(deck.inside);
  const passedOver = checkKeywords(deck.scopes.flatMap(({ blocks }) => blocks));
  const builder = new JobBuilder(deck.file, name);
  const { analysis, element, materials, materialOf } = readSections(deck, builder);
  const amplitudes = new Amplitudes(deck.outside, builder);
  const boundaries = new Boundaries(deck.top, builder, amplitudes);
  const constraints = boundaries.read(before);
  const ledger = readLoads(steps, amplitudes, {
    scope: deck.top,
    builder,
    analysis,
    densityOf: (cell) => materialOf.get(cell)?.density,
  });
  const loads = ledger.entries(steps.length, builder);
  const relaxes = materials.some((material) => "viscoelastic" in material);
  const stages = steps.map((step, k) =>
    builder.placed(
      {
        ...timingOf(step),
        ...(relaxes && !isViscous(step) && { instantaneous: true }),
        constraints: boundaries.read(step.blocks),
        loads: loads[k],
      },
      placeOf(step.opening.line),
    ),
  );
  builder.placed(constraints, placeOf(steps[0].opening.line));
  builder.warnings.push(...departuresOf(steps), ...passedOver);
  if (relaxes && !steps.some(isViscous))
    builder.warnings.push(
      "As in Abaqus, *VISCOELASTIC is instantaneous in a *STATIC step. Use *VISCO to let it relax.",
    );
  const title = deck.outside.find(({ keyword }) => keyword === "heading")?.data[0]?.text;
  const probes = probesOf(deck, builder, boundaries, ledger.firstLoaded());
  const riks = riksOf(steps);
  const arcLength = riks && builder.placed({ until: endOf(riks, deck, builder, probes) }, placeOf(riks));
  return builder.finish(
    { title, analysis, materials, constraints, stages, amplitudes: amplitudes.used, arcLength, probes },
    element,
  );
}

/** Its fifth value is the greatest load factor. The next three are a node, which gets a probe, its freedom and how far it goes. */
function endOf(line: Line, { top }: Deck, builder: JobBuilder, probes: Entry): Entry {
  const [most, target, freedom, value] = fieldsOf(line).slice(4);
  const load = real(most, line) || undefined;
  if (!target) return { load };
  const [node, second] = top.resolve("node", target, line);
  if (!node || second)
    throw errorAt(line, `${quote(target)} is not one node. Name the node that ends the step.`);
  const probe = `displacement of node ${node.tag}`;
  probes[probe] = { displacement: builder.positionOf(node.nodes[0]) };
  return { load, probe, component: "xyz"[label(freedom, line) - 1] ?? freedom, value: real(value, line) };
}

function readLoads(steps: readonly Step[], amplitudes: Amplitudes, context: LoadContext): Ledger {
  const ledger = new Ledger();
  steps.forEach((step, stage) => {
    const { opening, blocks } = step;
    const shape = choiceOf(opening, "amplitude", isViscous(step) ? ["step", "ramp"] : ["ramp", "step"]);
    const usual = shape === "step" ? amplitudes.atOnce() : undefined;
    const own = blocks.filter(({ keyword }) => keyword.endsWith("load"));
    for (const block of own) {
      const from = { stage, amplitude: amplitudes.of(block) ?? usual };
      for (const line of block.data) {
        const loadings = loadingsOf(block, line, context);
        if (loadings.length === 0)
          throw errorAt(line, "this load acts on nothing. Fill its set, or for gravity give a *DENSITY.");
        for (const loading of loadings) ledger.add(block.keyword, loading, from, line);
      }
    }
    // Last, so that a load that is given again gives way as its successor's amplitude says.
    for (const block of own)
      if (choiceOf(block, "op", ["mod", "new"]) === "new")
        ledger.clear(block.keyword, { stage, amplitude: usual });
  });
  return ledger;
}

/** What a deck's author will look for, in that order: the force that moves a set, how far a load moves, the supports. */
function probesOf(deck: Deck, builder: JobBuilder, { named }: Boundaries, loaded: readonly number[]): Entry {
  const reactions = (moving: boolean): [string, Entry][] =>
    [...named.values()]
      .filter(({ moves }) => moves === moving)
      .slice(0, MOST_REACTIONS)
      .map(({ name, nodes }) => [`reaction on ${name}`, { reaction: builder.set(name, nodes) }]);
  const positions = loaded.map((node) => builder.positionOf(node));
  const centre = positions[0]?.map((_, i) => positions.reduce((sum, x) => sum + x[i], 0) / positions.length);
  const distances = positions.map((position) => Math.hypot(...position.map((x, i) => x - centre[i])));
  const middle = distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity));
  return Object.fromEntries([
    ...reactions(true),
    ...(middle < 0
      ? []
      : [[`displacement of node ${deck.nodeLabels[loaded[middle]]}`, { displacement: positions[middle] }]]),
    ...reactions(false),
  ]);
}
