import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

export const unit = (cell, divisions = 2) => {
  const ones = /^(hex|tet)/.test(cell) ? [1, 1, 1] : [1, 1];
  return { box: { size: ones, divisions: ones.map(() => divisions), cell } };
};
export const symmetry = (axes) => [...axes].map((axis) => ({ on: `${axis}min`, [axis]: 0 }));
export const incompressible = [{ model: "neo-hooke", mu: 2, bulk: "incompressible" }];

const folder = mkdtempSync(join(tmpdir(), "isochor-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Returns the file's path. */
export function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
