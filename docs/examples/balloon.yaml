# An octant of a rubber balloon, traced to eight times its radius. The pressure peaks at 0.054965, and is least at 0.023813.
title: Ogden balloon
mesh: { sphere: { radius: 1, divisions: 4, cell: quad9 } }
formulation: membrane
thickness: 0.01
materials:
  - { model: ogden, mu: [6.29947, 0.01267, -0.10013], alpha: [1.3, 5, -2], bulk: incompressible }
constraints:
  - { on: xmin, symmetry: x }
  - { on: ymin, symmetry: y }
  - { on: zmin, symmetry: z }
loads: [{ pressure: 0.05 }]
arcLength: { until: { probe: pole, value: 7 } }
steps: 5
probes:
  pole: { displacement: [0, 0, 1] }
  wall: { thickness: [0, 0, 1] }
