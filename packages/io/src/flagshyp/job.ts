import { referenceCell } from "@isochor/mesh";
import { cross } from "@isochor/tensor";
import { FileError } from "../file-error.ts";
import { byNode, type Entry, type Job, JobBuilder, type JobElement } from "../job.ts";
import { type Element, face, inVtkOrder, point } from "../mesh-file.ts";
import { type Flagshyp, flagshypMesh, isHeld } from "./parse.ts";

/** By type, from the properties after the density. Those with a thickness are for plane stress. */
const LAWS: Record<number, (properties: number[]) => Entry> = {
  1: ([mu, lambda]) => ({ model: "coupled-neo-hooke", mu, lambda }),
  3: ([mu, lambda]) => ({ model: "hencky", mu, lambda }),
  4: ([mu, lambda, thickness]) => ({ model: "hencky", mu, lambda, thickness }),
  5: ([mu, bulk]) => ({ model: "neo-hooke", mu, bulk }),
  6: ([mu, thickness]) => ({ model: "neo-hooke", mu, bulk: "incompressible", thickness }),
  7: ([mu, bulk]) => ({ model: "hencky", mu, bulk }),
  8: ([mu, thickness]) => ({ model: "hencky", mu, bulk: "incompressible", thickness }),
};

/** The model is at the last increment's load, so that a step is an increment. */
export function flagshypJob(input: Flagshyp, name: string): Job {
  const { title, control } = input;
  const file = flagshypMesh(input);
  const builder = new JobBuilder(file, name);
  const scale = control.increments * control.loadStep;
  const stray = input.elements.find(({ material }) => !input.materials.has(material));
  if (stray)
    throw new FileError(`${stray.place}: there is no material ${stray.material}. Correct the number.`);

  const parts = [...input.materials.values()]
    .map(({ type, properties: [density, ...constants], place }, k) => ({
      type,
      density,
      law: LAWS[type](constants),
      place,
      group: file.groups[k],
    }))
    .filter(({ group }) => group.elements.length > 0)
    .map((part) => ({ ...part, on: builder.set(part.group.name, part.group.elements) }));
  const isSheet = "thickness" in parts[0].law && builder.dimension === 2;
  const odd = parts.find(({ law }) => "thickness" in law !== isSheet);
  if (odd) {
    throw new FileError(
      `${odd.place}: the material type ${odd.type} does not fit the others or the elements. Use 4, 6 and 8 for plane stress, and 1, 3, 5 and 7 otherwise.`,
    );
  }
  const weights = parts.map(({ on, density }) => ({
    on,
    bodyForce: input.gravity.map((g) => scale * density * g),
  }));
  const model = {
    title,
    analysis: isSheet ? "plane-stress" : builder.dimension === 2 ? "plane-strain" : "3d",
    materials: parts.map(({ on, law, place }) => builder.placed({ on, ...law }, place)),
    constraints: constraintsOf(input, builder, scale),
    loads: [...weights, ...forcesOf(input, builder, scale), ...pressuresOf(input, builder, scale)],
    stages: [builder.placed({ steps: control.increments }, control.place)],
    arcLength: control.arcLength !== 0,
    probes: probesOf(input, builder),
  };
  return builder.finish(
    model,
    elementOf(
      input,
      isSheet,
      parts.map(({ type }) => type),
    ),
  );
}

/** Types 5 and 7 have a mean dilatation, which on a linear simplex is its own. */
function elementOf({ typeName, type }: Flagshyp, isSheet: boolean, types: readonly number[]): JobElement {
  const name = `${typeName} of material type ${new Intl.ListFormat("en-GB").format([...new Set(types)].map(String))}`;
  const averaged = types.filter((own) => own === 5 || own === 7);
  if (isSheet) return { name, formulations: ["plane-stress"] };
  if (averaged.length === 0 || type.points.length === 1) return { name, formulations: ["displacement"] };
  if (type.nodeCount > type.vertexCount)
    return { name, formulations: ["p2p1"], remark: "FLagSHyP has one pressure in each cell." };
  const remark = averaged.length < types.length ? "FLagSHyP integrates types 1 and 3 in full." : undefined;
  return { name, formulations: ["hu-washizu"], remark };
}

function constraintsOf({ nodes, moves }: Flagshyp, builder: JobBuilder, scale: number): Entry[] {
  return [0, 1, 2].slice(0, builder.dimension).flatMap((direction) => {
    const held = [...nodes.keys()].filter((node) => isHeld(nodes[node].code, direction) && builder.has(node));
    const values = new Map(held.map((node) => [node, 0]));
    for (const move of moves)
      if (move.direction === direction && values.has(move.node)) values.set(move.node, scale * move.value);
    const axis = "xyz"[direction];
    if (held.length === 0) return [];
    return {
      on: builder.set(
        `held in ${axis}`,
        held.map((node) => point(0, node)),
      ),
      [axis]: byNode(values),
    };
  });
}

function forcesOf({ forces, nodes }: Flagshyp, builder: JobBuilder, scale: number): Entry[] {
  const lost = forces.find(({ node }) => !builder.has(node));
  if (lost)
    throw new FileError(
      `${lost.place}: node ${nodes[lost.node].label} is in no element. Load nodes of the body.`,
    );
  const sums = new Map<number, number[]>();
  for (const { node, force } of forces)
    sums.set(
      node,
      force.map((f, i) => scale * f + (sums.get(node)?.[i] ?? 0)),
    );
  if (sums.size === 0) return [];
  return [
    {
      on: builder.set(
        "point loads",
        [...sums.keys()].map((node) => point(0, node)),
      ),
      force: byNode(sums),
    },
  ];
}

/** Its pressure points to the left of an edge, or by the right-hand rule from a face. In 2D it is per length. */
function pressuresOf(
  { pressures, elements, nodes, type }: Flagshyp,
  builder: JobBuilder,
  scale: number,
): Entry[] {
  const around = nodes.map((): Element[] => []);
  if (pressures.length > 0)
    for (const cell of elements) for (const node of cell.nodes) around[node].push(cell);
  const isSide = (cell: Element, vertices: readonly number[]): boolean =>
    referenceCell(type.name).facets.some((facet) => {
      const corners = facet.nodes.slice(0, referenceCell(facet.type).vertexCount);
      return (
        corners.length === vertices.length && corners.every((a) => vertices.includes(inVtkOrder(cell)[a]))
      );
    });
  return pressures.map(({ nodes: own, value, place }) => {
    const cell = around[own[0]].find((cell) => own.every((node) => cell.nodes.includes(node)));
    const corners = cell ? inVtkOrder(cell).slice(0, type.vertexCount) : [];
    const vertices = [...new Set(own)].filter((node) => corners.includes(node));
    if (!cell || !isSide(cell, vertices))
      throw new FileError(`${place}: these nodes are no side of an element. Correct them.`);
    const [a, b, c] = vertices.map((node) => nodes[node].position);
    const [u, v] = [b, c ?? a].map((end) => end.map((x, i) => x - a[i]));
    const normal = builder.dimension === 2 ? [-u[1], u[0]] : [...cross(u, v)];
    const inward = cell.nodes.reduce(
      (sum, node) => normal.reduce((part, n, i) => part + n * (nodes[node].position[i] - a[i]), sum),
      0,
    );
    const on = builder.set(`the side ${own.map((node) => nodes[node].label).join(" ")}`, [
      face(0, builder.dimension - 1, vertices),
    ]);
    const kind = builder.dimension === 2 ? "linePressure" : "pressure";
    return builder.placed({ on, [kind]: Math.sign(inward) * scale * value }, place);
  });
}

function probesOf({ nodes, moves, forces, pressures }: Flagshyp, builder: JobBuilder): Entry {
  const moved = moves
    .filter(({ node, value }) => value !== 0 && builder.has(node))
    .map(({ node }) => point(0, node));
  const loaded = forces[0]?.node ?? pressures[0]?.nodes[0];
  return {
    ...(loaded !== undefined && {
      [`displacement of node ${nodes[loaded].label}`]: { displacement: nodes[loaded].position },
    }),
    ...(moved.length > 0 && {
      "reaction on the moved nodes": { reaction: builder.set("moved nodes", moved) },
    }),
  };
}
