# A bonded pad, squeezed and sheared. Millimetres, newtons and MPa.
title: A pad with a law of its own
mesh:
  box: { size: [20, 10], divisions: [12, 6], cell: quad4 }
analysis: plane-strain
materials:
  - model: custom
    # In I1, I2, l1, l2, l3 and J
    energy: c*(I1 - 3) + d*log(I2/3)
    parameters: { c: 0.4, d: 0.3 }
    bulk: 2000
constraints:
  - { on: ymin, x: 0, y: 0 }
  - { on: ymax, x: 3, y: -1 }
steps: 5
probes:
  plate: { reaction: ymax }
