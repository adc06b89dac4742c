import { ISOCHORIC_POWER, type Mode, secondStretch } from "./homogeneous.ts";
import { extent, sumOfSquares } from "./numbers.ts";
import type { TestData } from "./test-data.ts";

/**
 * The range of stretch that the data speak for in a mode. If it was not tested, that is as far as I1 is as large
 * as in any test: in tension, and in compression too if some test compresses. For volume it is about a tenth.
 */
export function reachOf(mode: Mode, tests: readonly TestData[]): [number, number] {
  const own = tests.filter((test) => test.mode === mode);
  if (own.length > 0) return extent([1, ...own.flatMap(({ stretch }) => extent(stretch))]);
  if (mode === "volumetric") return [0.97, 1];
  const shaping = tests.filter((test) => test.mode !== "volumetric");
  const ends = shaping.flatMap((test) =>
    extent(test.stretch).map((stretch) => ({ stretch, size: invariant(test.mode, stretch) })),
  );
  const furthest = (side: number, among: typeof ends): number => {
    const [, reached] = extent(among.map(({ size }) => size));
    let strain = 1e-6 * side;
    while (invariant(mode, Math.exp(1.01 * strain)) < reached) strain *= 1.01;
    return Math.exp(strain);
  };
  return [
    furthest(
      -1,
      ends.filter(({ stretch }) => stretch < 1),
    ),
    furthest(1, ends),
  ];
}

function invariant(mode: Mode, stretch: number): number {
  const lateral = stretch ** ISOCHORIC_POWER[mode];
  return sumOfSquares([stretch, secondStretch(mode, stretch, lateral), lateral]);
}
