// The options that give a material a history.
import type { Entry } from "../job.ts";
import { type Block, choiceOf, errorAt, nameOf } from "./blocks.ts";
import { constantsOf, rowsOf } from "./constants.ts";
import { checkParameters } from "./keywords.ts";

export const INELASTIC = ["plastic", "cyclichardening", "viscoelastic", "mullinseffect"];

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

function isotropic(block: Block): Entry {
  return { yieldTable: rowsOf(block, 2).map(([stress, strain]) => [strain, stress]) };
}

function kinematic(block: Block): Entry {
  const [[first, start], [second, strain] = [first, 1], third] = rowsOf(block, 2);
  if (third || start !== 0 || !(strain > 0 && second >= first)) {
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
  const [first, C, gamma] = constantsOf(block, 3);
  const moving = C !== 0 && { kinematic: { C, gamma } };
  if (!cyclic) return { yield: first, ...moving };
  checkParameters(cyclic, "parameters");
  if (!cyclic.parameters.has("parameters")) return { ...isotropic(cyclic), ...moving };
  const [size, rise, rate] = constantsOf(cyclic, 3);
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
