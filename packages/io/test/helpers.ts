import { readFileSync } from "node:fs";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}.msh`, import.meta.url));
export const utf8 = (text) => new TextEncoder().encode(text);
export const at = (mesh, node) => [
  ...mesh.coordinates.subarray(node * mesh.dimension, (node + 1) * mesh.dimension),
];

/** One triangle, with gaps in its numbering and one side in a group. */
export const triangle22 = `$MeshFormat
2.2 0 8
$EndMeshFormat
$PhysicalNames
1
1 5 "côté – 1"
$EndPhysicalNames
$Nodes
4
30 0 0 0
7 9 9 9
2000000000 2 0 0
10 0 3 0
$EndNodes
$Elements
2
4 1 2 5 1 2000000000 30
77 2 2 0 1 30 2000000000 10
$EndElements
`;

export const triangle41 = `$MeshFormat
4.1 0 8
$EndMeshFormat
$PhysicalNames
1
1 5 "côté – 1"
$EndPhysicalNames
$Entities
0 1 0 0
1 0 0 0 2 0 0 1 -5 0
$EndEntities
$Nodes
1 4 7 2000000000
2 1 0 4
30
7
2000000000
10
0 0 0
9 9 9
2 0 0
0 3 0
$EndNodes
$Elements
2 2 4 77
1 1 1 1
4 2000000000 30
2 1 2 1
77 30 2000000000 10
$EndElements
`;

export const triangle = {
  dimension: 2,
  coordinates: Float64Array.of(0, 0, 2, 0, 0, 3),
  cells: [{ type: "tri3", nodes: [0, 1, 2] }],
  sets: new Map([["côté – 1", { nodes: [0, 1], facets: [{ cell: 0, side: 0 }], cells: [] }]]),
  cellLabels: [77],
};
