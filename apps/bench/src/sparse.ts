import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readMesh } from "@isochor/io";
import { box, type Mesh, nodeCount } from "@isochor/mesh";
import { analyse, factor, type SparseMatrix, type Team } from "@isochor/sparse";
import { startTeam } from "@isochor/sparse/node";
import { exactFill } from "./fill.ts";
import { meshCavity } from "./models.ts";
import { folder, isInstalled, python, THREADS } from "./programs.ts";
import { table } from "./table.ts";

/** A definite matrix with the pattern of the mesh's displacements. Its values do not change the time. */
function matrixOn(mesh: Mesh): SparseMatrix {
  const { dimension } = mesh;
  const later = Array.from({ length: nodeCount(mesh) }, () => new Set<number>());
  for (const { nodes } of mesh.cells)
    for (const a of nodes) for (const b of nodes) if (b >= a) later[a].add(b);
  const columnStart = [0];
  const rowIndex: number[] = [];
  const values: number[] = [];
  later.forEach((nodes, node) => {
    const rows = [...nodes]
      .sort((a, b) => a - b)
      .flatMap((other) => [0, 1, 2].slice(0, dimension).map((i) => other * dimension + i));
    for (let column = node * dimension; column < (node + 1) * dimension; column++) {
      for (const row of rows.filter((row) => row >= column)) {
        rowIndex.push(row);
        values.push(row === column ? 500 : -1);
      }
      columnStart.push(rowIndex.length);
    }
  });
  return {
    size: columnStart.length - 1,
    symmetric: true,
    columnStart: Int32Array.from(columnStart),
    rowIndex: Int32Array.from(rowIndex),
    values: Float64Array.from(values),
  };
}

/** Seconds. */
interface Times {
  analyse: number;
  factor: number;
  solve: number;
}

function best(action: () => unknown, rounds: number): number {
  const times = Array.from({ length: rounds }, () => {
    const started = performance.now();
    action();
    return (performance.now() - started) / 1000;
  });
  return Math.min(...times);
}

function ours(matrix: SparseMatrix, precision: "double" | "single", team: Team): Times {
  const ldl = factor(analyse(matrix), matrix.values, { precision, team });
  const b = new Float64Array(matrix.size).fill(1);
  const times = {
    analyse: best(() => analyse(matrix), 2),
    factor: best(() => ldl.refactor(matrix.values), 2),
    solve: best(() => ldl.apply(b), 5),
  };
  ldl.dispose();
  return times;
}

function theirs(matrix: SparseMatrix): { cholmod: Times; mumps: Times; metis: Int32Array } {
  for (const name of ["columnStart", "rowIndex", "values"] as const)
    writeFileSync(join(folder, name), matrix[name]);
  const times = (solver: string): Times => JSON.parse(python("sparse_petsc.py", [solver], 1, THREADS).stdout);
  const metis = Int32Array.from(JSON.parse(python("sparse_petsc.py", ["metis"]).stdout));
  return { cholmod: times("cholmod"), mumps: times("mumps"), metis };
}

export function sparse(): void {
  const cube = (cells: number, cell: "hex8" | "hex27"): Mesh =>
    box({ size: [1, 1, 1], divisions: [cells, cells, cells], cell });
  const meshes: [string, Mesh][] = [
    ["16³ hex8", cube(16, "hex8")],
    ["8³ hex27", cube(8, "hex27")],
    ["32³ hex8", cube(32, "hex8")],
    ["500² quad4", box({ size: [1, 1], divisions: [500, 500], cell: "quad4" })],
  ];
  if (isInstalled("gmsh")) meshes.push(["Gmsh tet10", readMesh(readFileSync(meshCavity()))]);
  const withPeers = isInstalled("python3-dolfinx");
  const team = startTeam({ size: THREADS });
  const row = table(
    "Mesh",
    "Entries, millions",
    "Entries, flops over METIS",
    "Double, s",
    "Single, s",
    "CHOLMOD, s",
    "MUMPS, s",
  );
  const show = (times?: Times): string | undefined =>
    times &&
    [times.analyse, times.factor, times.solve].map((seconds) => Number(seconds.toPrecision(2))).join(" / ");
  for (const [name, mesh] of meshes) {
    const matrix = matrixOn(mesh);
    const { factorEntries, flops } = analyse(matrix);
    const [double, single] = [ours(matrix, "double", team), ours(matrix, "single", team)];
    const peers = withPeers ? theirs(matrix) : undefined;
    const metis = peers && exactFill(matrix, peers.metis);
    const ratios =
      metis && `${(factorEntries / metis.entries).toFixed(2)}, ${(flops / metis.flops).toFixed(2)}`;
    row(
      name,
      factorEntries / 1e6,
      ratios,
      show(double),
      show(single),
      show(peers?.cholmod),
      show(peers?.mumps),
    );
  }
  team.close();
  console.log("\nTimes are analysis / factorisation / one substitution.");
}
