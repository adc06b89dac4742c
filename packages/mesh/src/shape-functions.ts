/** A node's shape function at `xi`, or its derivative along `direction` when that is given. */
export type ShapeFunction = (xi: readonly number[], direction?: number) => number;

/** c + g · xi. Every shape function here is a product of such factors. */
interface Factor {
  readonly constant: number;
  readonly gradient: readonly number[];
}

function product(factors: readonly Factor[]): ShapeFunction {
  return (xi, direction) => {
    let value = 1;
    let slope = 0;
    for (const { constant, gradient } of factors) {
      let factor = constant;
      for (let d = 0; d < gradient.length; d++) factor += gradient[d] * xi[d];
      slope = slope * factor + value * gradient[direction ?? 0];
      value *= factor;
    }
    return direction === undefined ? value : slope;
  };
}

/** The factor constant + slope xi[axis], in the space of `node`. */
function along(node: readonly number[], axis: number, constant: number, slope: number): Factor {
  return { constant, gradient: node.map((_, d) => (d === axis ? slope : 0)) };
}

/** (1 ± xi)/2 in each direction where the node is at an end, and 1 − xi² where it is midway. */
function blend(node: readonly number[]): Factor[] {
  return node.flatMap((at, axis) =>
    at === 0 ? [along(node, axis, 1, 1), along(node, axis, 1, -1)] : [along(node, axis, 0.5, at / 2)],
  );
}

/** Products of one-dimensional Lagrange polynomials on [-1, 1]^d. */
export function tensorProduct(node: readonly number[], order: 1 | 2): ShapeFunction {
  const zeroMidway = node.flatMap((at, axis) => (order === 1 || at === 0 ? [] : [along(node, axis, 0, at)]));
  return product([...blend(node), ...zeroMidway]);
}

/** Quadratic on [-1, 1]^d, with nodes at the vertices and the middles of edges only. */
export function serendipity(node: readonly number[]): ShapeFunction {
  const zeroAtNearMidNodes = node.includes(0) ? [] : [{ constant: 1 - node.length, gradient: node }];
  return product([...blend(node), ...zeroAtNearMidNodes]);
}

/** In barycentric coordinates L: L when linear; L (2L − 1) at a vertex and 4 L L' on an edge when quadratic. */
export function simplex(node: readonly number[], order: 1 | 2): ShapeFunction {
  const barycentric = [
    { constant: 1, gradient: node.map(() => -1) },
    ...node.map((_, axis) => along(node, axis, 0, 1)),
  ];
  const atNode = [node.reduce((rest, at) => rest - at, 1), ...node];
  return product(
    barycentric.flatMap(({ constant, gradient }, i) =>
      Array.from({ length: order * atNode[i] }, (_, k) => ({
        constant: (order * constant - k) / (k + 1),
        gradient: gradient.map((g) => (order * g) / (k + 1)),
      })),
    ),
  );
}
