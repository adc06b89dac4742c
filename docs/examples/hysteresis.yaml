# A bonded pad of filled rubber, sheared to and fro twice and then held. With --out, plot the force against the shear.
mesh:
  box: { size: [40, 10], divisions: [12, 4], cell: quad9 }
analysis: plane-strain
materials:
  - model: yeoh
    c10: 0.5
    c20: 0.01
    bulk: 2000
    viscoelastic: { g: [0.2, 0.1], tau: [0.2, 5] }
    mullins: { r: 3, m: 0.2 }
constraints:
  - { on: ymin, x: 0, y: 0 }
  - { on: ymax, y: 0 }
stages:
  - { name: cycle, duration: 4.5, steps: 45, constraints: [{ on: ymax, x: 5, amplitude: wave }] }
  - { name: hold, duration: 20 }
amplitudes:
  wave: { points: [[0, 0], [0.5, 1], [1.5, -1], [2.5, 1], [3.5, -1], [4.5, 1]] }
probes:
  force: { reaction: ymax }
  shear: { displacement: [20, 10] }
  heat: { dissipation: [20, 5] }
