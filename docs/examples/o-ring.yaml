# A hollow cord, squeezed between two plates and then rolled by the upper one.
mesh:
  ring: { inner: 1, outer: 2, degrees: 360, divisions: [3, 48], cell: quad9 }
analysis: plane-strain
materials:
  - { model: mooney-rivlin, c10: 0.4, c01: 0.1, bulk: 2000 }
obstacles:
  base: { plane: { through: [0, -2], normal: [0, 1] }, on: outside, friction: 0.8 }
  lid: { plane: { through: [0, 2], normal: [0, -1] }, on: outside, friction: 0.8, move: [0, -0.8] }
stages:
  - { name: squeeze, steps: 4 }
  - { name: roll, steps: 4, obstacles: { lid: { move: [0.5, -0.8] } } }
probes:
  force: { contactForce: lid }
  pressure: { contactPressure: [0, 2] }
