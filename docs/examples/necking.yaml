# A quarter of a steel bar's section, pulled until it necks. Its slight waist says where.
mesh:
  quadrilateral:
    { corners: [[0, 0], [6.3, 0], [6.413, 26.667], [0, 26.667]], divisions: [4, 24], cell: quad4 }
analysis: axisymmetric
materials:
  - {
      model: von-mises,
      E: 206900,
      nu: 0.29,
      yield: 450,
      hardening: 129.24,
      voce: { saturation: 715, rate: 16.93 },
    }
constraints:
  - { on: bottom, y: 0 }
  - { on: top, y: 5 }
steps: 50
probes:
  force: { reaction: top }
  neck: { displacement: [6.3, 0] }
  strain: { plasticStrain: [0, 0] }
