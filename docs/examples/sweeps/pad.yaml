# How the bonded pad's force depends on its bulk modulus, and which elements follow that on a coarse mesh.
format: 1
title: Bonded pad against its bulk modulus
model: ../pad.yaml
set:
  steps: 4
vary:
  formulation: [displacement, q1p0, q2p1]
  mesh.box.divisions: [[4, 2], [16, 6]]
  materials[0].bulk: { from: 10, to: 1e5, count: 5, scale: log }
