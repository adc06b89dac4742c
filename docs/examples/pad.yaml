# A round rubber pad, bonded between two plates and squeezed by 10%. Millimetres, newtons and MPa.
title: Bonded pad
mesh:
  box: { size: [20, 5], divisions: [16, 6], cell: quad4 } # or {file: pad.msh}
analysis: axisymmetric
materials:
  - { model: mooney-rivlin, c10: 0.4, c01: 0.1, bulk: 2000 }
constraints:
  - { on: ymin, y: 0 } # the plane of symmetry
  - { on: ymax, x: 0, y: -0.5 }
probes:
  plate: { reaction: ymax }
  bulge: { displacement: [20, 0] }
  centre: { pressure: [0, 0] }
