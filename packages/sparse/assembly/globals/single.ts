export type real = f32;
export type Reals = Span<f32>;
