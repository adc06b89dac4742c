# A hollow sphere, inflated through its limit pressure of 11.95 (Cescotto and Fonder 1979).
mesh:
  ring: { inner: 20, outer: 30, divisions: [6, 8], cell: quad9 }
analysis: axisymmetric
materials:
  - { model: mooney-rivlin, c10: 10, c01: 1, bulk: incompressible }
constraints:
  - { on: bottom, y: 0 }
loads:
  - { on: bore, pressure: 10 } # only a scale: the load factor is found
probes:
  bore: { displacement: [20, 0] }
arcLength:
  until: { probe: bore, value: 30 }
