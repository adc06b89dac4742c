import { box, referenceCell } from "@isochor/mesh";
import { expect, test } from "vitest";
import { visibleFaces } from "../src/projection.ts";

test.each(["tri3", "tri6", "tri10", "tri15"])("a %s is outlined through its edges' nodes in turn", (cell) => {
  // The nodes are one apart along x and y.
  const { order } = referenceCell(cell);
  const mesh = box({ size: [order, order], divisions: [1, 1], cell });
  const faces = visibleFaces({ mesh, displacement: new Float64Array(mesh.coordinates.length) }, 1);
  expect(faces).toHaveLength(2);
  for (const { outline } of faces) {
    expect(outline).toHaveLength(3 * order);
    const length = outline.reduce(
      (sum, [x, y], k) => sum + Math.hypot(x - outline.at(k - 1)[0], y - outline.at(k - 1)[1]),
      0,
    );
    expect(length).toBeCloseTo(order * (2 + Math.SQRT2), 12);
  }
});
