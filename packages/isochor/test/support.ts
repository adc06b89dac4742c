export const unit = (cell, divisions = 2) => {
  const ones = /^(hex|tet)/.test(cell) ? [1, 1, 1] : [1, 1];
  return { box: { size: ones, divisions: ones.map(() => divisions), cell } };
};
export const symmetry = (axes) => [...axes].map((axis) => ({ on: `${axis}min`, [axis]: 0 }));
export const incompressible = [{ model: "neo-hooke", mu: 2, bulk: "incompressible" }];
