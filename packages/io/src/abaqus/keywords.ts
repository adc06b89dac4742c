// Which keywords a job may have. One that is not here may change the answer, so it is refused.
import { type Block, errorAt, nameOf } from "./blocks.ts";

const words = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/** With the parameters that are read, or that change nothing here. */
const READ: Record<string, string> = {
  material: "name",
  solidsection: "elset material orientation controls",
  step: "name nlgeom inc incf amplitude unsymm solver extrapolation convertsdi",
  endstep: "",
  static: "riks direct solver stabilize allsdtol continue factor",
  visco: "cetol direct solver stabilize allsdtol continue factor",
  boundary: "op amplitude timedelay type fixed",
  cload: "op amplitude timedelay",
  dload: "op amplitude timedelay follower constantresultant",
  dsload: "op amplitude timedelay follower constantresultant",
};

/** The mesh's reader has these, or they are checked where they are used. */
const ELSEWHERE = words("heading node element nset elset surface system assembly endassembly amplitude");

/** A material's options. Only those of a material in use are held against the deck. */
export const MATERIAL_OPTIONS =
  words(`hyperelastic elastic density expansion conductivity specificheat damping
  plastic cyclichardening deformationplasticity creep viscoelastic hysteresis mullinseffect hyperfoam
  anisotropichyperelastic usermaterial depvar uniaxialtestdata biaxialtestdata planartestdata volumetrictestdata`);

const OUTPUT =
  words(`output nodeoutput elementoutput energyoutput contactoutput integratedoutput nodeprint elprint
  energyprint contactprint sectionprint faceprint nodefile elfile energyfile contactfile sectionfile fileformat
  preprint print monitor restart timepoints diagnostics filter incrementationoutput integratedoutputsection`);

/** They steer another solver, or matter only with what is refused: heat, and laws with a direction. */
const INERT = words(`controls solvercontrols sectioncontrols hourglassstiffness orientation distribution
  distributiontable physicalconstants`);

const JOINING = "Mesh the parts as one, with shared nodes.";
const CURES: Record<string, string> = {
  tie: JOINING,
  transform: "Give its nodes' constraints and loads in x, y and z.",
  ...Object.fromEntries(
    words("equation mpc coupling kinematiccoupling distributingcoupling rigidbody").map((keyword) => [
      keyword,
      "Put the *BOUNDARY or the load on the nodes themselves.",
    ]),
  ),
  ...Object.fromEntries(
    words("shellsection beamsection membranesection").map((keyword) => [
      keyword,
      "Mesh it with solid elements.",
    ]),
  ),
  ...Object.fromEntries(
    words("dynamic frequency buckle heattransfer").map((keyword) => [
      keyword,
      "Keep to *STATIC and *VISCO steps.",
    ]),
  ),
};

export function unsupported(block: Block, cure = "Remove it if the model can do without."): Error {
  return errorAt(block.line, `${nameOf(block)} is not supported, and would change the answer. ${cure}`);
}

export function checkParameters(block: Block, known: string): void {
  const other = [...block.parameters.keys()].find((key) => key !== "" && !words(known).includes(key));
  if (other === undefined) return;
  throw errorAt(
    block.line,
    `the parameter ${other.toUpperCase()} of ${nameOf(block)} is not supported. Remove it if the model can do without.`,
  );
}

/** A job is read from outside the parts and instances, so there these would be lost. */
export function checkPart(blocks: readonly Block[]): void {
  const stray = blocks.find(({ keyword }) => /^(boundary|[cd]s?load|step|material|amplitude)$/.test(keyword));
  if (stray)
    throw errorAt(stray.line, `${nameOf(stray)} cannot be in a part or an instance. Move it below them all.`);
}

/** Refuses what cannot be done, and returns one note of what is passed over, if anything is. */
export function checkKeywords(blocks: readonly Block[]): string[] {
  const passed = new Set<string>();
  for (const block of blocks) {
    const { keyword, parameters } = block;
    if (keyword === "restart" && parameters.has("read"))
      throw unsupported(block, "Put the earlier job's steps into this deck, in place of READ.");
    const isIdle = keyword === "initialconditions" && /^temp/i.test(parameters.get("type") ?? "");
    if (Object.hasOwn(READ, keyword)) checkParameters(block, READ[keyword]);
    else if (OUTPUT.includes(keyword) || INERT.includes(keyword) || isIdle) passed.add(nameOf(block));
    else if (!ELSEWHERE.includes(keyword) && !MATERIAL_OPTIONS.includes(keyword))
      throw unsupported(block, Object.hasOwn(CURES, keyword) ? CURES[keyword] : undefined);
  }
  if (passed.size === 0) return [];
  return [
    `Output requests and settings are passed over: ${[...passed].join(", ")}. Use --out or --probe for results.`,
  ];
}
