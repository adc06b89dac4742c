/** A factor that is linear between these points. Their load factors rise from 0 to 1, through one stage. */
export type Amplitude = readonly (readonly [loadFactor: number, factor: number])[];

export const RAMP: Amplitude = [
  [0, 0],
  [1, 1],
];

export const FADE: Amplitude = [
  [0, 1],
  [1, 0],
];

/** Gives each amplitude its factor. */
export type Factors = (amplitude: Amplitude) => number;

/** The index of the first point beyond a load factor, or of the last. */
function pointAfter(amplitude: Amplitude, loadFactor: number): number {
  let [low, high] = [1, amplitude.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (amplitude[middle][0] > loadFactor) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function factorsAt(loadFactor: number): Factors {
  return (amplitude) => {
    const next = pointAfter(amplitude, loadFactor);
    const [[from, before], [to, after]] = [amplitude[next - 1], amplitude[next]];
    return before + ((after - before) * (loadFactor - from)) / (to - from);
  };
}

/** Where the first of these amplitudes turns, beyond a load factor. */
export function nextCorner(amplitudes: Iterable<Amplitude>, loadFactor: number): number {
  let corner = 1;
  for (const amplitude of amplitudes)
    corner = Math.min(corner, amplitude[pointAfter(amplitude, loadFactor)][0]);
  return corner;
}
