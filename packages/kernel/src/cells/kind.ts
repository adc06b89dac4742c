import type { Quadrature } from "@isochor/mesh";
import type { Element, Field, FieldSpec, Formulation, Setting } from "../formulation.ts";
import { type Layout, layOut, standardQuadrature } from "./layout.ts";

/** What a formulation makes of one cell type and one material. */
export interface CellKind {
  readonly setting: Setting;
  readonly element: Element;
  readonly layout: Layout;
  readonly standard: Quadrature;
  readonly extra: Quadrature;
}

export function cellKind(formulation: Formulation, setting: Setting): CellKind {
  const specs: FieldSpec[] = [];
  const element = formulation.element(setting, (spec) => (specs.push(spec) - 1) as Field);
  const standard = element.quadrature ?? standardQuadrature(setting.cell);
  return {
    setting,
    element,
    layout: layOut(setting, specs, standard),
    standard,
    extra: element.extraQuadrature ?? { points: [], weights: [] },
  };
}
