// Kim's examples at a single point. Each F is inferred from his results.
import { material, response } from "@isochor/materials";
import {
  almansiStrain,
  leftCauchyGreen,
  polar,
  rightCauchyGreen,
  secondPiolaFromPiola,
  smallStrain,
  spectral,
  type Tensor2,
  tensor2,
} from "@isochor/tensor";
import { type Check, check, printed, type Suite } from "./check.ts";

const ENTRIES: Record<string, number> = { 11: 0, 12: 1, 21: 3, 22: 4, 33: 8 };
const ROOT3 = Math.sqrt(3);

/** Text is a rounded decimal, and a number is one that he gives exactly. */
type Value = string | number;

function compare(example: string, label: string, actual: number, value: Value): Check {
  return check({
    name: `kim-tensors: ${label}`,
    source: `Kim, ${example}`,
    actual,
    ...(typeof value === "string"
      ? printed(value)
      : { expected: value, tolerance: 1e-12, basis: "printed exactly: round-off" }),
  });
}

function entries(example: string, symbol: string, ours: Tensor2, his: Record<string, Value>): Check[] {
  return Object.entries(his).map(([ij, value]) =>
    compare(example, `${symbol} ${ij}`, ours[ENTRIES[ij]], value),
  );
}

const simpleShear = (amount: number): Tensor2 => tensor2([1, amount, 0, 0, 1, 0, 0, 0, 1]);

function strains(): Check[] {
  const F = tensor2([0, -0.7, 0, 4 / 3, 0, 0, 0, 0, 1]);
  const example = "the turned and stretched element";
  return [
    ...entries(example, "b", leftCauchyGreen(F), { 11: "0.49", 22: "1.78" }),
    ...entries(example, "Almansi strain", almansiStrain(F), { 11: "-0.52", 22: "0.22" }),
    ...entries(example, "small strain", smallStrain(F), { 11: -1, 12: "0.32", 22: -1 }),
  ];
}

function decomposition(): Check[] {
  const F = simpleShear(2 / ROOT3);
  const { rotation, rightStretch, leftStretch } = polar(F);
  const { values } = spectral(rightCauchyGreen(F));
  const example = "polar decomposition";
  return [
    compare(example, "largest eigenvalue of C", values[0], 3),
    compare(example, "smallest eigenvalue of C", values[2], 1 / 3),
    ...entries(example, "U", rightStretch, { 11: ROOT3 / 2, 12: 1 / 2, 22: 5 / (2 * ROOT3) }),
    ...entries(example, "V", leftStretch, { 11: (5 * ROOT3) / 6, 12: 1 / 2, 22: ROOT3 / 2 }),
    ...entries(example, "rotation", rotation, { 11: ROOT3 / 2, 12: 1 / 2, 21: -1 / 2, 22: ROOT3 / 2 }),
  ];
}

/** He leaves the constants as symbols; these are his cube's. The bulk modulus drops out at J = 1. */
function shear(): Check[] {
  const [c10, c01] = [80, 20];
  const F = simpleShear(1);
  const law = response();
  material({ model: "mooney-rivlin", c10, c01, bulk: 1e3 }).respond(F, law, false);
  const his = (first: number, second: number): number => (2 / 3) * (first * c10 + second * c01);
  return entries("Mooney-Rivlin shear", "S", secondPiolaFromPiola(law.stress, F), {
    11: his(-5, -7),
    12: his(4, 5),
    22: his(-1, -2),
    33: his(-1, 1),
  });
}

export const kimTensors: Suite = {
  name: "kim-tensors",
  title: "Strain measures, a polar decomposition, and Mooney-Rivlin stress in simple shear",
  run: async () => [...strains(), ...decomposition(), ...shear()],
};
