# A bush, spun and then twisted by its shaft.
mesh:
  ring: { inner: 10, outer: 20, height: 10, degrees: 360, divisions: [3, 24, 2], cell: hex8 }
materials:
  - { model: neo-hooke, mu: 1, bulk: 2000 }
constraints:
  - { on: outside, x: 0, y: 0, z: 0 }
  - { on: bore, rotation: 0, axial: 0 }
stages:
  - { name: spin, steps: 1, loads: [{ centrifugal: { density: 1.1e-9, speed: 600 } }] }
  - { name: twist, steps: 4, constraints: [{ on: bore, rotation: 0.2 }] }
probes:
  torque: { moment: bore }
