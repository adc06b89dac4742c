import { LANES, plusProduct, splat, subtractAt, subtractScattered } from "./simd";

/** The columns of a packed strip. A tile times a strip fills eight of the sixteen vector registers. */
export const STRIP: i32 = 4;

/**
 * Subtracts the product of one tile and some strips from the target; nearly all the flops are here.
 * A strip holds STRIP columns row by row, and both operands are `depth` long, which is at least 1.
 * Entry (i, j) of the product goes to `target[rows[i] + columns[j]]`.
 */
export function subtractProduct(
  tile: Reals,
  strips: Reals,
  depth: i32,
  columnCount: i32,
  target: Reals,
  rows: Ints,
  columns: Ints,
): void {
  const contiguous =
    rows[LANES - 1] - rows[0] === LANES - 1 && rows[2 * LANES - 1] - rows[LANES] === LANES - 1;
  const tileEnd = tile.at(2 * LANES * depth);
  let b = strips.at(0);
  for (let j = 0; j < columnCount; j += STRIP) {
    let top0 = splat(0);
    let top1 = top0;
    let top2 = top0;
    let top3 = top0;
    let bottom0 = top0;
    let bottom1 = top0;
    let bottom2 = top0;
    let bottom3 = top0;
    let a = tile.at(0);
    do {
      const top = v128.load(a);
      const bottom = v128.load(a, 16);
      let factor = v128.load_splat<real>(b);
      top0 = plusProduct(top0, top, factor);
      bottom0 = plusProduct(bottom0, bottom, factor);
      factor = v128.load_splat<real>(b, sizeof<real>());
      top1 = plusProduct(top1, top, factor);
      bottom1 = plusProduct(bottom1, bottom, factor);
      factor = v128.load_splat<real>(b, 2 * sizeof<real>());
      top2 = plusProduct(top2, top, factor);
      bottom2 = plusProduct(bottom2, bottom, factor);
      factor = v128.load_splat<real>(b, 3 * sizeof<real>());
      top3 = plusProduct(top3, top, factor);
      bottom3 = plusProduct(bottom3, bottom, factor);
      a += 32;
      b += STRIP * sizeof<real>();
    } while (a !== tileEnd);

    if (contiguous) {
      inline.always(subtractRuns(target.from(columns[j]), rows, top0, bottom0));
      inline.always(subtractRuns(target.from(columns[j + 1]), rows, top1, bottom1));
      inline.always(subtractRuns(target.from(columns[j + 2]), rows, top2, bottom2));
      inline.always(subtractRuns(target.from(columns[j + 3]), rows, top3, bottom3));
    } else {
      inline.always(subtractRows(target.from(columns[j]), rows, top0, bottom0));
      inline.always(subtractRows(target.from(columns[j + 1]), rows, top1, bottom1));
      inline.always(subtractRows(target.from(columns[j + 2]), rows, top2, bottom2));
      inline.always(subtractRows(target.from(columns[j + 3]), rows, top3, bottom3));
    }
  }
}

function subtractRuns(column: Reals, rows: Ints, top: v128, bottom: v128): void {
  subtractAt(column.at(rows[0]), top);
  subtractAt(column.at(rows[LANES]), bottom);
}

export function subtractRows(column: Reals, rows: Ints, top: v128, bottom: v128): void {
  subtractScattered(column, rows, top);
  subtractScattered(column, rows.from(LANES), bottom);
}
