# A strip that a moment rolls into a circle. In plane strain that takes 2π D / L, with D = μ h³ / 3.
title: Rolled strip
mesh: { box: { size: [100, 10], divisions: [32, 1], cell: quad4 } }
formulation: { name: shell, stressAt: top }
thickness: 1
materials: [{ model: neo-hooke, mu: 3, bulk: incompressible }]
constraints:
  - { on: xmin, clamped: true }
  - { on: ymin, symmetry: y }
  - { on: ymax, symmetry: y }
loads: [{ on: xmax, moment: [0, -0.0628319, 0] }]
steps: 16
probes:
  tip: { displacement: [100, 0, 0] }
  clamp: { moment: xmin }
