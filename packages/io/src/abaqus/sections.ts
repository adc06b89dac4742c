// *SOLID SECTION, and what the elements' types say of the analysis.
import type { Entry, JobBuilder, JobElement } from "../job.ts";
import type { Element } from "../mesh-file.ts";
import { errorAt, fieldsOf, placeOf, quote, real, required } from "./blocks.ts";
import { nearestTo } from "./formulations.ts";
import { noteHistory } from "./inelastic.ts";
import { type DeckMaterial, materialsOf } from "./materials.ts";
import type { Deck } from "./parse.ts";

const ANALYSES: Record<string, string> = {
  C3D: "3d",
  CPE: "plane-strain",
  CPS: "plane-stress",
  CAX: "axisymmetric",
};

export interface Sections {
  readonly analysis: string;
  readonly element: JobElement;
  readonly materials: Entry[];
  readonly materialOf: ReadonlyMap<Element, DeckMaterial>;
}

export function readSections(deck: Deck, builder: JobBuilder): Sections {
  const analysis = analysisOf(deck, builder);
  const find = materialsOf(deck.outside);
  const materialOf = new Map<Element, DeckMaterial>();
  // One entry for each material and thickness, so that a pressure is continuous from section to section.
  const parts = new Map<
    string,
    { material: DeckMaterial; name: string; thickness: number; cells: Element[] }
  >();
  for (const { scope, blocks } of deck.scopes) {
    for (const block of blocks.filter(({ keyword }) => keyword === "solidsection")) {
      const [line, name] = [block.data[0], required(block, "material")];
      const thickness = (analysis.startsWith("plane") && line && real(fieldsOf(line)[0], line)) || 1;
      if (thickness < 0) throw errorAt(line, `the thickness is ${thickness}. Give one above 0.`);
      const key = `${thickness} ${name.toLowerCase()}`;
      const part = parts.get(key) ?? { material: find(block), name, thickness, cells: [] };
      parts.set(key, part);
      for (const cell of scope.resolve("element", required(block, "elset"), block.line)) {
        if (cell.type.dimension !== builder.dimension) {
          throw errorAt(
            block.line,
            `element ${cell.tag}, a ${codeOf(deck, cell)}, cannot be solved among ${builder.dimension}D elements. Take it out of this section.`,
          );
        }
        if (materialOf.has(cell))
          throw errorAt(block.line, `element ${cell.tag} has a section already. Give each element one.`);
        materialOf.set(cell, part.material);
        part.cells.push(cell);
      }
    }
  }
  const bare = builder.cells.find((cell) => !materialOf.has(cell));
  if (bare) {
    throw errorAt(
      deck.blockOf(bare).line,
      `element ${bare.tag} has no material. Put it in the ELSET of a *SOLID SECTION.`,
    );
  }
  const others = deck.file.elements.length - builder.cells.length;
  if (others > 0)
    builder.warnings.push(`${others} line or surface elements have no section, and are passed over.`);

  const used = [...parts.values()].filter(({ cells }) => cells.length > 0);
  const materials = used.map(({ material, name, thickness, cells }) =>
    builder.placed(
      { on: builder.set(name, cells), thickness, ...material.law },
      placeOf(material.block.line),
    ),
  );
  for (const { material } of used) noteHistory(material.law, material.inelastic, builder);
  if (used.some(({ material }) => material.law.model === "st-venant-kirchhoff"))
    builder.warnings.push("*ELASTIC is taken as St Venant-Kirchhoff's law, which suits small strains only.");
  return { analysis, element: elementOf(deck, builder, materialOf), materials, materialOf };
}

function codeOf(deck: Deck, cell: Element): string {
  return required(deck.blockOf(cell), "type").toUpperCase();
}

function analysisOf(deck: Deck, { cells }: JobBuilder): string {
  const first = codeOf(deck, cells[0]);
  for (const block of new Set(cells.map(deck.blockOf))) {
    const code = required(block, "type").toUpperCase();
    if (!/^(C3D|CPE|CPS|CAX)\d+(H|HS|[RIM]H?)?$/.test(code)) {
      throw errorAt(
        block.line,
        `the element type ${quote(code)} cannot be solved. Use C3D, CPE, CPS or CAX elements, with no suffix but H, R, I or M.`,
      );
    }
    if (code.slice(0, 3) !== first.slice(0, 3))
      throw errorAt(block.line, `${code} and ${first} elements belong to two analyses. Use one family.`);
  }
  return ANALYSES[first.slice(0, 3)];
}

/** A body has one formulation. The rubber's commonest type decides, since it is the rubber that locks. */
function elementOf(deck: Deck, builder: JobBuilder, materialOf: Sections["materialOf"]): JobElement {
  const rubber = builder.cells.filter((cell) => materialOf.get(cell)?.block.keyword !== "elastic");
  const counts = new Map(builder.cells.map((cell) => [codeOf(deck, cell), 0]));
  for (const cell of rubber.length > 0 ? rubber : builder.cells)
    counts.set(codeOf(deck, cell), (counts.get(codeOf(deck, cell)) as number) + 1);
  const codes = [...counts].sort((a, b) => b[1] - a[1]).map(([code]) => code);
  return { ...nearestTo(codes[0]), name: new Intl.ListFormat("en-GB").format(codes) };
}
