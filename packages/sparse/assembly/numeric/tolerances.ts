const DOUBLE = sizeof<real>() === 8;

/** A pivot this small beside the terms that cancelled in it is round-off. */
export const CANCELLATION: real = DOUBLE ? 1e-13 : 2e-7;
/** A pivot this small beside the column under it would swamp the rest of the matrix. */
export const SWAMPING: real = DOUBLE ? 1e-10 : 1e-6;
/** The size of a replaced pivot: the root of the unit round-off balances its error against its growth. */
export const REPLACEMENT: real = DOUBLE ? 1e-8 : 3e-4;
/** Smaller numbers become zero, so that their products are never denormal, which is slow. */
export const NEGLIGIBLE: real = DOUBLE ? 1e-100 : 1e-16;
