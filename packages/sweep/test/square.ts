export const square = {
  mesh: { box: { size: [1, 1], divisions: [1, 1], cell: "quad4" } },
  analysis: "plane-strain",
  materials: [{ model: "neo-hooke", mu: 1, bulk: "incompressible" }],
  constraints: [
    { on: { x: 0 }, x: 0 },
    { on: { y: 0 }, y: 0 },
    { on: { x: 1 }, x: 1 },
  ],
  steps: 2,
  probes: { grip: { reaction: { x: 1 } } },
};

/** On a unit section of an incompressible neo-Hookean strip in plane strain. */
export const force = (mu, stretch = 2) => mu * (stretch - stretch ** -3);
