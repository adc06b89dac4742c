// *MATERIAL, in Abaqus's conventions.
import type { Entry } from "../job.ts";
import { type Block, choiceOf, errorAt, freshKey, nameOf, quote, real, required } from "./blocks.ts";
import { constantsOf } from "./constants.ts";
import { INELASTIC, withHistory } from "./inelastic.ts";
import { checkParameters, MATERIAL_OPTIONS, unsupported } from "./keywords.ts";

export interface DeckMaterial {
  readonly law: Entry;
  /** That of its law. */
  readonly block: Block;
  /** Those that give it a history. */
  readonly inelastic: readonly Block[];
  readonly density?: number;
}

/** How many constants a law has before its D's, how many D's, and what they make. */
interface Layout {
  readonly constants: number;
  readonly compliances: number;
  law(values: number[]): Entry;
}

const upTo = (n: number): number[] => Array.from({ length: n }, (_, k) => k + 1);

function named(model: string, names: string[], compliances: number, fixed: Entry = {}): Layout {
  return {
    constants: names.length,
    compliances,
    law: (values) => ({ model, ...Object.fromEntries(names.map((name, k) => [name, values[k]])), ...fixed }),
  };
}

function ogdenTerms(values: readonly number[], order: number): Entry {
  const [mu, alpha] = [0, 1].map((offset) => upTo(order).map((i) => values[2 * i - 2 + offset]));
  // A term that is padded with zeros has no energy, whatever its exponent.
  return {
    convention: "abaqus",
    mu,
    alpha: alpha.map((value, k) => (mu[k] === 0 && value === 0 ? 2 : value)),
  };
}

const LAYOUTS: Record<string, (order: number) => Layout> = {
  polynomial: (order) =>
    named(
      "polynomial",
      upTo(order).flatMap((degree) => [0, ...upTo(degree)].map((j) => `c${degree - j}${j}`)),
      order,
    ),
  reducedpolynomial: (order) =>
    named(
      "reduced-polynomial",
      upTo(order).map((i) => `c${i}0`),
      order,
    ),
  neohooke: () => ({ constants: 1, compliances: 1, law: ([c10]) => ({ model: "neo-hooke", mu: 2 * c10 }) }),
  "mooney-rivlin": () => named("mooney-rivlin", ["c10", "c01"], 1),
  yeoh: () => named("yeoh", ["c10", "c20", "c30"], 3),
  "arruda-boyce": () => named("arruda-boyce", ["mu", "lambdaM"], 1, { volumetric: "simo-miehe" }),
  ogden: (order) => ({
    constants: 2 * order,
    compliances: order,
    law: (values) => ({ model: "ogden", ...ogdenTerms(values, order) }),
  }),
};

const LAWS: Record<string, (block: Block) => Entry> = { elastic, hyperelastic, hyperfoam };

/** They need heat or motion to act, and a job has neither. */
const IDLE = ["density", "expansion", "conductivity", "specificheat", "damping"];

/** Finds a material by its name. One that no section uses is never read. */
export function materialsOf(blocks: readonly Block[]): (section: Block) => DeckMaterial {
  const all = new Map<string, Block[]>();
  let open: Block[] | undefined;
  for (const block of blocks) {
    if (block.keyword === "material") {
      open = [block];
      all.set(freshKey(block, all), open);
    } else if (MATERIAL_OPTIONS.includes(block.keyword)) {
      if (!open)
        throw errorAt(block.line, `${nameOf(block)} belongs to no material. Put a *MATERIAL above it.`);
      open.push(block);
    }
  }
  return (section) => {
    const name = required(section, "material");
    const found = all.get(name.toLowerCase());
    if (found) return readMaterial(found);
    throw errorAt(
      section.line,
      `there is no material ${quote(name)}. Correct the name, or add its *MATERIAL.`,
    );
  };
}

function readMaterial([opening, ...options]: readonly Block[]): DeckMaterial {
  const [block, second] = options.filter(({ keyword }) => Object.hasOwn(LAWS, keyword));
  const other = options.find(
    (option) => ![block, second].includes(option) && ![...IDLE, ...INELASTIC].includes(option.keyword),
  );
  if (other)
    throw unsupported(
      other,
      other.keyword.endsWith("testdata")
        ? "Give the law's constants in its place; isochor fit finds them."
        : undefined,
    );
  if (!block) throw errorAt(opening.line, "this material has no law. Add *HYPERELASTIC or *ELASTIC.");
  if (second) throw errorAt(second.line, `this material has ${nameOf(block)} already. Keep one law.`);
  const density = options.find(({ keyword }) => keyword === "density");
  return {
    law: withHistory(LAWS[block.keyword](block), block, options),
    block,
    inelastic: options.filter(({ keyword }) => INELASTIC.includes(keyword)),
    density: density && constantsOf(density, 1)[0],
  };
}

function elastic(block: Block): Entry {
  checkParameters(block, "type moduli");
  choiceOf(block, "type", ["isotropic", "iso"]);
  const [E, nu] = constantsOf(block, 2);
  return { model: "st-venant-kirchhoff", E, nu };
}

function hyperelastic(block: Block): Entry {
  const { parameters, line } = block;
  const forms = Object.keys(LAYOUTS);
  checkParameters(block, `${forms.join(" ")} n moduli type poisson`);
  choiceOf(block, "type", ["isotropic"]);
  const [form = "polynomial", second] = forms.filter((name) => parameters.has(name));
  if (second) throw errorAt(line, "this line names two laws. Keep one.");
  const { constants, compliances, law } = LAYOUTS[form](orderOf(block));
  const values = constantsOf(block, constants + compliances);
  const given = values.slice(constants).flatMap((d, k) => (k === 0 || d !== 0 ? [[`d${k + 1}`, d]] : []));
  if (!parameters.has("poisson")) return { ...law(values), ...Object.fromEntries(given) };
  if (given.some(([, d]) => d !== 0))
    throw errorAt(line, "POISSON and D1 both give the bulk modulus. Keep one.");
  return { ...law(values), nu: real(parameters.get("poisson"), line) };
}

function hyperfoam(block: Block): Entry {
  checkParameters(block, "n moduli");
  const order = orderOf(block);
  const values = constantsOf(block, 3 * order);
  return { model: "ogden-foam", ...ogdenTerms(values, order), nu: values.slice(2 * order) };
}

function orderOf(block: Block): number {
  return Number(choiceOf(block, "n", upTo(6).map(String)));
}
