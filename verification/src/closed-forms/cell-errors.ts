// The shares by which cells misjudge the strain energy of a thick tube, and so the pressure that it holds.
// They are leading terms at small strain, and largest at the bore.

/** Of a linear cell of a width at a radius, from the energy of what it misses of u = 1/R. */
export function radialError(width: number, radius: number): number {
  return (width / radius) ** 2 / 9;
}

/** Of chords round a quarter circle: each is sheared by up to (λ_θ − λ_r) tan(half its angle). A sphere's is less. */
export function chordError(chords: number): number {
  return Math.tan(Math.PI / 4 / chords) ** 2 / 3;
}
