/** Adds the value of a nodal vector field, of one cell, to the `place`th vector of `out`. */
export function interpolate(
  shapeValues: Float64Array,
  nodal: Float64Array,
  dimension: number,
  out: Float64Array,
  place: number,
): void {
  for (let i = 0; i < dimension; i++) {
    let sum = 0;
    for (let a = 0; a < shapeValues.length; a++) sum += shapeValues[a] * nodal[a * dimension + i];
    out[place * dimension + i] += sum;
  }
}
