/** The root of an increasing function between two bounds, by bisection to round-off. */
export function root(f: (x: number) => number, from: number, to: number): number {
  let [low, high] = [from, to];
  if (!(f(low) <= 0 && f(high) >= 0)) throw new RangeError(`There is no root between ${from} and ${to}.`);
  for (let halving = 0; halving < 56; halving++) {
    const middle = (low + high) / 2;
    if (f(middle) < 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
