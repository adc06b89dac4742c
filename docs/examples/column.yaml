# A clamped strip under 1.5 times Euler's load, followed onto its buckled branch.
mesh:
  box: { size: [50, 1], divisions: [20, 1], cell: quad9 }
analysis: plane-stress
materials:
  - { model: neo-hooke, E: 3, nu: 0.5 }
constraints:
  - { on: xmin, x: 0, y: 0 }
loads:
  - { on: xmax, traction: [-3.7e-4, 0] }
probes:
  tip: { displacement: [50, 0.5] }
arcLength: { buckle: true }
