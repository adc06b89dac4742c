// The numeric module is compiled once with these globals and once with those of single.ts.
export type real = f64;
export type Reals = Span<f64>;
