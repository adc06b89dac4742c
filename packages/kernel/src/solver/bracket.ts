/** A place in an increment, as a share of it, and a measure that is positive on the near side of what is sought. */
export interface Reading {
  readonly share: number;
  readonly value: number;
}

const MOST_READINGS = 40;

/**
 * Closes in on a change of sign, by the Illinois method, and returns the last reading on the far side. `read` may
 * fail, which ends the search.
 */
export function closeIn<Far extends Reading>(
  first: Reading,
  last: Far,
  read: (share: number) => Far | undefined,
  isClose: (near: Reading, far: Far) => boolean,
): Far {
  let [near, far] = [first, last];
  let [nearWeight, farWeight] = [1, 1];
  let wasNear: boolean | undefined;
  for (let count = 0; count < MOST_READINGS && !isClose(near, far); count++) {
    const [a, b] = [nearWeight * near.value, farWeight * far.value];
    // A measure that jumps defeats the secant, so every fourth reading halves the bracket.
    const place = count % 4 === 3 || !(a > b) ? 0.5 : Math.min(Math.max(a / (a - b), 1e-3), 1 - 1e-3);
    const reading = read(near.share + place * (far.share - near.share));
    if (!reading) break;
    const isNear = reading.value > 0;
    // Only an end that has stayed twice running loses weight.
    const loss = isNear === wasNear ? 2 : 1;
    if (isNear) [near, nearWeight, farWeight] = [reading, 1, farWeight / loss];
    else [far, farWeight, nearWeight] = [reading, 1, nearWeight / loss];
    wasNear = isNear;
  }
  return far;
}
