// The options that give a material a history.
import type { Entry, JobBuilder } from "../job.ts";
import { type Block, choiceOf, errorAt, nameOf, placeOf } from "./blocks.ts";
import { constantsOf, rowsOf } from "./constants.ts";
import { checkParameters } from "./keywords.ts";

/** The group of a law's constants that each option may give. */
const GROUPS: Record<string, string> = {
  plastic: "kinematic",
  cyclichardening: "voce",
  viscoelastic: "viscoelastic",
  mullinseffect: "mullins",
};

export const INELASTIC = Object.keys(GROUPS);

/** The law of an *ELASTIC, *HYPERELASTIC or *HYPERFOAM block, with what a material's other options add. */
export function withHistory(law: Entry, elastic: Block, options: readonly Block[]): Entry {
  const [plastic, cyclic, viscous, mullins] = INELASTIC.map((keyword) => {
    const [first, second] = options.filter((option) => option.keyword === keyword);
    if (second) throw errorAt(second.line, `this material has ${nameOf(second)} already. Keep one.`);
    return first as Block | undefined;
  });
  const hardening = plastic && choiceOf(plastic, "hardening", ["isotropic", "kinematic", "combined"]);
  if (cyclic && hardening !== "combined")
    throw errorAt(
      cyclic.line,
      "*CYCLIC HARDENING needs *PLASTIC, HARDENING=COMBINED. Add that, or remove this.",
    );
  if (plastic) {
    const other = viscous ?? mullins ?? (elastic.keyword === "elastic" ? undefined : elastic);
    if (other)
      throw errorAt(
        plastic.line,
        `*PLASTIC goes with *ELASTIC alone here, and not with ${nameOf(other)}. Remove one.`,
      );
    checkParameters(plastic, "hardening datatype numberbackstresses");
    const keys =
      hardening === "combined"
        ? combined(plastic, cyclic)
        : hardening === "kinematic"
          ? kinematic(plastic)
          : isotropic(plastic);
    return { ...law, model: "von-mises", ...keys };
  }
  const added = viscous ?? mullins;
  if (added && elastic.keyword === "hyperfoam")
    throw errorAt(
      added.line,
      `in a foam ${nameOf(added)} acts on the volume too, which is not supported. Remove it.`,
    );
  if (viscous && mullins)
    throw errorAt(
      mullins.line,
      "a deck may have *MULLINS EFFECT or *VISCOELASTIC here, not both. A model file may have both.",
    );
  return {
    ...law,
    ...(viscous && { viscoelastic: prony(viscous, elastic) }),
    ...(mullins && { mullins: softening(mullins) }),
  };
}

/** Gives each option's constants its line, and says where CalculiX would take them otherwise. */
export function noteHistory(law: Entry, options: readonly Block[], builder: JobBuilder): void {
  for (const block of options) {
    const constants = law[GROUPS[block.keyword]];
    if (!constants) continue;
    const place = placeOf(block.line);
    builder.placed(constants, place);
    const note = `${place}: this kinematic hardening keeps its slope beyond the second row, as in Abaqus. CalculiX's is level there.`;
    if (block.keyword === "plastic" && !block.parameters.has("datatype") && !builder.warnings.includes(note))
      builder.warnings.push(note);
  }
}

/** A deck has its columns the other way round from a model, so a fault in them is told here. */
function curveOf(block: Block): number[][] {
  const rows = rowsOf(block, 2);
  const faulty = rows.findIndex(
    ([stress, strain], k) => !(stress > 0 && (k ? strain > rows[k - 1][1] : strain === 0)),
  );
  if (faulty < 0) return rows;
  throw errorAt(
    block.data[faulty],
    `${nameOf(block)} takes a yield stress above 0 and then its plastic strain, with strains that rise from 0. Correct this row.`,
  );
}

/** Its first constant is a yield stress. */
function parametersOf(block: Block): number[] {
  const constants = constantsOf(block, 3);
  if (constants[0] > 0) return constants;
  throw errorAt(block.data[0], `the yield stress is ${constants[0]}. Give one above 0.`);
}

function isotropic(block: Block): Entry {
  return { yieldTable: curveOf(block).map(([stress, strain]) => [strain, stress]) };
}

function kinematic(block: Block): Entry {
  const [[first], [second, strain] = [first, 1], third] = curveOf(block);
  if (third || second < first) {
    throw errorAt(
      block.line,
      "kinematic hardening is linear here. Give two rows: the yield stress at a plastic strain of 0, and a higher one.",
    );
  }
  return { yield: first, ...(second > first && { kinematic: { C: (second - first) / strain } }) };
}

function combined(block: Block, cyclic?: Block): Entry {
  if (!block.parameters.has("datatype"))
    throw errorAt(
      block.line,
      "combined hardening is read only as DATA TYPE=PARAMETERS. Give that, with the yield stress, C and gamma.",
    );
  choiceOf(block, "datatype", ["parameters"]);
  choiceOf(block, "numberbackstresses", ["1"]);
  const [first, C, gamma] = parametersOf(block);
  const moving = C !== 0 && { kinematic: { C, gamma } };
  if (!cyclic) return { yield: first, ...moving };
  checkParameters(cyclic, "parameters");
  if (!cyclic.parameters.has("parameters")) return { ...isotropic(cyclic), ...moving };
  const [size, rise, rate] = parametersOf(cyclic);
  return { yield: size, ...(rise * rate !== 0 && { voce: { saturation: size + rise, rate } }), ...moving };
}

function prony(block: Block, elastic: Block): Entry {
  checkParameters(block, "time");
  choiceOf(block, "time", ["prony"]);
  const rows = rowsOf(block, 3);
  const swelling = block.data[rows.findIndex(([, k]) => k !== 0)];
  if (swelling)
    throw errorAt(
      swelling,
      "this term relaxes the bulk modulus, which is not supported. Make its second number 0.",
    );
  const isInstantaneous = choiceOf(elastic, "moduli", ["longterm", "instantaneous"]) === "instantaneous";
  return {
    g: rows.map(([g]) => g),
    tau: rows.map(([, , tau]) => tau),
    moduli: isInstantaneous ? "instantaneous" : "long-term",
  };
}

function softening(block: Block): Entry {
  checkParameters(block, "");
  const [r, m, beta] = constantsOf(block, 3);
  return { r, m, beta };
}
