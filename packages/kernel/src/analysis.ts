export const analyses = ["3d", "plane-strain", "plane-stress", "axisymmetric"] as const;

/** In axisymmetry x is the radius, y the axis, and forces are for the full 360°. */
export type Analysis = (typeof analyses)[number];

export function dimensionOf(analysis: Analysis): 2 | 3 {
  return analysis === "3d" ? 3 : 2;
}
