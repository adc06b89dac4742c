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

/** The Lagrange polynomials of equally spaced nodes on [-1, 1]. */
export function interval(node: readonly number[], order: number): ShapeFunction {
  const [at] = node;
  const places = Array.from({ length: order + 1 }, (_, k) => (2 * k - order) / order);
  const roots = places.toSpliced(Math.round((order * (at + 1)) / 2), 1);
  return product(roots.map((root) => along(node, 0, root / (root - at), 1 / (at - root))));
}

function tensorFactors(node: readonly number[], order: number): Factor[] {
  const zeroMidway = node.flatMap((at, axis) => (order === 1 || at === 0 ? [] : [along(node, axis, 0, at)]));
  return [...blend(node), ...zeroMidway];
}

/** Products of linear or quadratic Lagrange polynomials on [-1, 1]^d. */
export function tensorProduct(node: readonly number[], order: number): ShapeFunction {
  return product(tensorFactors(node, order));
}

/** Quadratic on [-1, 1]^d, with nodes at the vertices and the middles of edges only. */
export function serendipity(node: readonly number[]): ShapeFunction {
  const zeroAtNearMidNodes = node.includes(0) ? [] : [{ constant: 1 - node.length, gradient: node }];
  return product([...blend(node), ...zeroAtNearMidNodes]);
}

/** For each barycentric coordinate L, a factor (order L − k)/(k + 1) for each row k of nodes below this one. */
function simplexFactors(node: readonly number[], order: number): Factor[] {
  const barycentric = [
    { constant: 1, gradient: node.map(() => -1) },
    ...node.map((_, axis) => along(node, axis, 0, 1)),
  ];
  const atNode = [node.reduce((rest, at) => rest - at, 1), ...node];
  return barycentric.flatMap(({ constant, gradient }, i) =>
    Array.from({ length: Math.round(order * atNode[i]) }, (_, k) => ({
      constant: (order * constant - k) / (k + 1),
      gradient: gradient.map((g) => (order * g) / (k + 1)),
    })),
  );
}

export function simplex(node: readonly number[], order: number): ShapeFunction {
  return product(simplexFactors(node, order));
}

/** The factors of a triangle and of a line, in the space of the wedge that they span. */
function extruded(triangle: readonly Factor[], line: readonly Factor[]): Factor[] {
  return [
    ...triangle.map(({ constant, gradient }) => ({ constant, gradient: [...gradient, 0] })),
    ...line.map(({ constant, gradient }) => ({ constant, gradient: [0, 0, ...gradient] })),
  ];
}

/** A triangle's function times a line's. */
export function wedge([x, y, z]: readonly number[], order: number): ShapeFunction {
  return product(extruded(simplexFactors([x, y], order), tensorFactors([z], order)));
}

/** Quadratic, with nodes at the vertices and the middles of edges only. At a vertex it is L (1 ± z)(2L ± z − 2)/2. */
export function serendipityWedge([x, y, z]: readonly number[]): ShapeFunction {
  const isOnUpright = Number.isInteger(x) && Number.isInteger(y);
  const factors = extruded(simplexFactors([x, y], isOnUpright ? 1 : 2), blend([z]));
  if (!isOnUpright || z === 0) return product(factors);
  const [{ constant, gradient }] = factors;
  return product([
    ...factors,
    { constant: 2 * constant - 2, gradient: [2 * gradient[0], 2 * gradient[1], z] },
  ]);
}
