import type { Field, FieldSpec } from "@isochor/kernel";

export type Declare = (field: FieldSpec) => Field;

export type SharedFields = Record<"omega" | "s11" | "s12" | "s21" | "s22" | "U11" | "U12" | "U22", Field>;

/**
 * One rotation angle and six stress parameters a cell: s¹¹ = β1 + β5 η, s¹² = β2, s²¹ = β3 and
 * s²² = β4 + β6 ξ. The stretch U at each Gauss point carries out the paper's contact transformation:
 * making W(U) − r : U stationary in U gives −Wc(sym r), for laws that have no Wc in closed form.
 */
export function declareShared(declare: Declare): SharedFields {
  const stress = (name: string, space: FieldSpec["space"]): Field =>
    declare({ name, space, unit: "stress", role: "condensed" });
  return {
    omega: declare({ name: "rotation", space: "constant", unit: "one", role: "condensed" }),
    s11: stress("r11", ([, eta]) => [1, eta]),
    s12: stress("r12", "constant"),
    s21: stress("r21", "constant"),
    s22: stress("r22", ([xi]) => [1, xi]),
    U11: declareStretch(declare, "U11", 1),
    U12: declareStretch(declare, "U12", 0),
    U22: declareStretch(declare, "U22", 1),
  };
}

export function declareStretch(declare: Declare, name: string, atRest: number): Field {
  return declare({ name, space: "pointwise", unit: "one", role: "condensed", atRest });
}
