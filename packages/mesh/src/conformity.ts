import { describeCell } from "./describe.ts";
import { MeshError } from "./errors.ts";
import { boundaryFacets, eachSide, facetNodes } from "./facets.ts";
import type { Facet, Mesh } from "./mesh.ts";
import { type ReferenceCell, referenceCell } from "./reference-cell.ts";
import { TupleIndex } from "./tuple-index.ts";

function faceOf({ cells }: Mesh, { cell, side }: Facet): ReferenceCell {
  return referenceCell(referenceCell(cells[cell].type).facets[side].type);
}

/** A quad9 face has a node at its centre, which a quad8 face against it does not follow. */
function checkCentreNodes(mesh: Mesh): void {
  const index = new TupleIndex();
  const first: Facet[] = [];
  eachSide(mesh, (cell, side, vertices, count) => {
    const number = index.add(vertices, count);
    first[number] ??= { cell, side };
    if (faceOf(mesh, first[number]) === faceOf(mesh, { cell, side })) return;
    throw new MeshError(
      `Cells ${describeCell(mesh, first[number].cell)} and ${describeCell(mesh, cell)} do not conform: only one has a node at the centre of the face that they share. Use hex20 with wedge15, or hex27 with wedge18.`,
    );
  });
}

/** Triangles against a quadrilateral match no face, so all of them pass for parts of the body's surface. */
function checkSplitFaces(mesh: Mesh): void {
  const surface = boundaryFacets(mesh);
  const withVertices = (count: number): Facet[] =>
    surface.filter((facet) => faceOf(mesh, facet).vertexCount === count);
  const triangles = new TupleIndex();
  const owners: number[] = [];
  for (const facet of withVertices(3)) owners[triangles.add(facetNodes(mesh, facet), 3)] = facet.cell;
  for (const facet of withVertices(4)) {
    const corners = facetNodes(mesh, facet).slice(0, 4);
    for (const corner of corners.keys()) {
      const half = triangles.find(corners.toSpliced(corner, 1), 3);
      if (half < 0) continue;
      throw new MeshError(
        `Cells ${describeCell(mesh, facet.cell)} and ${describeCell(mesh, owners[half])} do not conform: a four-sided face lies against a triangular one, and they would part under load. Join bricks to tetrahedra through wedges, or mesh both sides with tetrahedra.`,
      );
    }
  }
}

/** Refuses solid cells that meet in faces of different types. */
export function checkConformity(mesh: Mesh): void {
  const types = new Set(mesh.cells.map(({ type }) => type));
  const faces = new Set([...types].flatMap((type) => referenceCell(type).facets.map((facet) => facet.type)));
  if (faces.has("quad8") && faces.has("quad9")) checkCentreNodes(mesh);
  if (faces.size > 1) checkSplitFaces(mesh);
}
