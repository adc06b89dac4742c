// Bonet and Wood (1997), boxes 8.1 and 8.2: FLagSHyP's input for four cells of two sheets under every kind of load,
// and its output. The checks read our output in that layout.
import { flagshypWriter, readJob } from "@isochor/io";
import { type Model, solve } from "isochor";
import { check, printed, type Suite } from "./check.ts";

const INPUT = `2-D Example
quad4
9
1 3 0 0
2 2 1 0
3 3 2 0
4 0 0 1
5 0 1 1
6 0 2 1
7 0 0 2
8 3 1 2
9 0 2 2
4
1 1 1 2 5 4
2 2 6 5 2 3
3 1 5 8 7 4
4 2 5 6 9 8
2
1 4
1 100 100 0.1
2 6
1 100 0.1
1 3 3 0 -9.8
9 1.2 3.4
3 1 0.02
2 2 -0.025
3 2 -0.015
1 8 7 0.25
2 7 4 0.25
3 1 4 -0.25
2 10 5 25 1e-10 0 0
`;

/** For each increment: x, y and the force of each node, then σxx, σxy, σyy and the thickness at each point. */
const OUTPUT = [
  {
    nodes: `0.0000 0.0000 -3.361 0.9500
      1.189 -0.1250 0.0000 -2.195
      2.100 -0.07500 -1.262 -2.211
      0.2906 0.7809 1.006 -2.481
      1.283 1.062 0.0000 -4.900
      2.053 1.226 0.0000 -2.450
      0.05021 1.609 0.7619 -1.668
      1.000 2.000 -3.877 -0.04350
      2.396 3.825 6.000 15.77`,
    points: `31.165 16.636 -29.752 0.099858  37.922 7.0235 29.804 0.092369
      9.8170 28.948 23.227 0.096515  -9.1664 52.723 -52.341 0.10566
      -31.460 9.0191 69.610 0.097692  -44.255 19.009 40.029 0.10422
      -10.503 14.344 58.661 0.094115  -1.0937 4.3534 84.855 0.088759
      2.9733 4.9849 -8.6633 0.10056  -2.5993 10.535 -4.9380 0.10075
      -10.028 16.380 -24.223 0.10326  -3.7416 10.076 -28.318 0.10306
      18.711 27.033 127.70 0.080604  58.710 93.889 504.64 0.052100
      148.61 233.72 706.89 0.039520  132.88 166.87 354.22 0.054008`,
  },
  {
    nodes: `0.0000 0.0000 -6.085 2.563
      1.352 -0.2500 0.0000 -3.919
      2.200 -0.1500 -2.444 -2.920
      0.5401 0.6699 1.632 -5.139
      1.559 1.144 0.0000 -9.800
      2.224 1.288 0.0000 -4.900
      0.1912 1.305 1.663 -3.025
      1.000 2.000 -8.471 -2.723
      3.399 6.151 12.00 31.55`,
    points: `62.596 21.249 -32.758 0.096870  61.948 9.8381 54.321 0.085200
      21.019 44.812 45.486 0.092526  -15.069 104.27 -103.93 0.11028
      -50.536 18.529 105.46 0.10025  -54.947 33.161 91.325 0.10362
      -11.718 32.504 117.97 0.089494  -9.7154 17.872 129.69 0.086976
      21.962 8.2142 -4.1974 0.098174  -0.020453 13.036 7.8808 0.099204
      -33.571 37.568 -33.248 0.10611  -2.7830 29.571 -48.372 0.10477
      83.822 69.453 361.96 0.051329  162.78 426.78 1702.4 0.029913
      475.04 996.13 2701.8 0.018205  410.84 638.81 1376.1 0.024400`,
  },
];

const QUANTITIES = [
  { name: "coordinates", table: "nodes", columns: [0, 1] },
  { name: "forces", table: "nodes", columns: [2, 3] },
  { name: "stresses", table: "points", columns: [0, 1, 2] },
  { name: "thicknesses", table: "points", columns: [3] },
] as const;

export const bonetFlagshyp: Suite = {
  name: "bonet-flagshyp",
  title: "FLagSHyP's example: the worst of each kind of printed value",
  async run() {
    const bytes = new TextEncoder().encode(INPUT);
    const write = flagshypWriter(bytes);
    const listings: string[][] = [];
    await solve(readJob(bytes).model as unknown as Model, {
      onStep: ({ loadFactor }, state) => void listings.push(write(loadFactor, state()).split("\n")),
    });
    return OUTPUT.flatMap((increment, k) => {
      const rows = (from: number, to: number): number[] =>
        (listings[k] ?? []).slice(from, to).flatMap((line) => line.trim().split(/ +/).slice(-4).map(Number));
      const ours = { nodes: rows(3, 12), points: rows(17, 33) };
      return QUANTITIES.map(({ name, table, columns }) => {
        const values = increment[table]
          .split(/\s+/)
          .map((text, place) => ({ ...printed(text), actual: ours[table][place] }))
          .filter((_, place) => columns.some((column) => column === place % 4));
        const miss = ({ actual, expected, tolerance }: (typeof values)[number]): number =>
          Math.abs(actual - expected) / tolerance;
        // Where all agree, the largest says most.
        const [worst] = values.sort(
          (a, b) => miss(b) - miss(a) || Math.abs(b.expected) - Math.abs(a.expected),
        );
        return check({
          name: `bonet-flagshyp: ${values.length} ${name} at load ${5 * (k + 1)}`,
          source: "Bonet and Wood (1997), box 8.2",
          ...worst,
        });
      });
    });
  },
};
