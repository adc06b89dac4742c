import type { Element } from "@isochor/kernel";
import { type Formulation, formulations } from "isochor";

export function builtIn(name: string): Formulation {
  return formulations.find((formulation) => formulation.name === name) as Formulation;
}

/** A formulation with part of its element replaced, where a paper samples it at other points. */
export function altered(own: Formulation, change: (element: Element) => Partial<Element>): Formulation {
  return {
    ...own,
    element(setting, declare) {
      const element = own.element(setting, declare);
      return { ...element, ...change(element) };
    },
  };
}
