import fc from "fast-check";
import { expect, test } from "vitest";
import { fit, readTest } from "../src/index.ts";
import { near } from "./support.ts";

const read = (text, options) =>
  readTest(typeof text === "string" ? Buffer.from(text) : text, {
    mode: "uniaxial",
    name: "a.csv",
    ...options,
  });
const expected = near({ stretch: [1, 1.5, 2, 4], stress: [0, 0.5, 1.25, 2] }, 1e-9);
const ROWS = "1,0\n1.5,0.5\n2,1.25\n4,2";
const STRAINS = "0,0\n0.5,0.5\n1,1.25\n3,2";
const PERCENTS = "0,0\n50,0.5\n100,1.25\n300,2";

test.for([
  ["decimal commas", "Stretch;Stress\r\n1;0\r\n1,5;0,5\r\n\r\n2;1,25\r\n4;2\r\n;\r\n"],
  ["quoted decimal commas", 'stretch,stress\n1,0\n"1,5","0,5"\n2,"1,25"\n4,2'],
  ["tabs, and columns in another order", "σ\ttime\tλ\n0\t0\t1\n0.5\t1\t1.5\n1.25\t2\t2\n2\t3\t4"],
  ["spaces", "stretch nominal stress (MPa)\n 1   0\n1.5 5E-1\n2 1.25\n4 2"],
  ["a header in a comment", `# stretch, stress\n# first run\n${ROWS}`],
  [
    "titles and a row of units",
    `Stress-strain test\nWidth,4,Thickness,2\nStrain rate,0.1\n\nStrain,Stress\n%,MPa\n${PERCENTS}`,
  ],
  ["a heading of two lines", `"Eng. strain\n(mm/mm)","Force/Area\n(N/mm²)"\n${STRAINS}`],
  ["UTF-16", Buffer.from(`\ufeffλ,stress\n${ROWS}`, "utf16le")],
  ["Windows-1252", Buffer.from(`Déformation (%),Contrainte (N/mm²)\n${PERCENTS}`, "latin1")],
  ["percent signs", "strain,stress\n0%,0\n50%,0.5\n100%,1.25\n300%,2"],
  ["true stress", "stretch,true stress\n1,0\n1.5,0.75\n2,2.5\n4,8"],
  [
    "true stress and lateral stretch",
    "stretch,Cauchy stress,lateral stretch\n1,0,1\n1.5,0.5,1\n2,5,0.5\n4,8,0.5",
  ],
  ["both stresses", "true stress,stretch,nominal stress\n0,1,0\n9,1.5,0.5\n9,2,1.25\n9,4,2"],
  ["true strain", `true strain,stress\n0,0\n${Math.log(1.5)},0.5\n${Math.log(2)},1.25\n${Math.log(4)},2`],
  [
    "force and displacement",
    "Extension (cm),Load (kN)\n0,0\n1,0.004\n2,0.01\n6,0.016",
    { area: 8, length: 20 },
  ],
  ["no header", PERCENTS, { columns: ["percent", "stress"] }],
  ["percent under the heading strain", `strain,stress\n${PERCENTS}`, { columns: ["percent", "stress"] }],
  [
    "a table of results above quoted readings",
    `Results Table 1\n,Width,Tensile stress at Break,Tensile strain at Break\n,(mm),(MPa),(%)\n"1","4.00","2","300"\n\nTensile strain (Extension),Tensile stress\n(%),(MPa)\n${PERCENTS.replace(/[\d.]+/g, '"$&"')}`,
  ],
  ["units above the names", `%,MPa\nstrain,stress\n${PERCENTS}`],
  [
    "groups above the names",
    "True,,Engineering,\nstrain,stress,strain,stress\n0,0,0,0\n9,9,0.5,0.5\n9,9,1,1.25\n9,9,3,2",
  ],
  ["percent signs but on the zero", "strain,stress\n0,0\n50%,0.5\n100%,1.25\n300%,2"],
  ["λ − 1", `λ − 1,σ\n${STRAINS}`],
  ["ln λ", `ln(λ),σ\n0,0\n${Math.log(1.5)},0.5\n${Math.log(2)},1.25\n${Math.log(4)},2`],
  [
    "true strain in percent",
    `true strain (%),stress\n0,0\n${100 * Math.log(1.5)},0.5\n${100 * Math.log(2)},1.25\n${100 * Math.log(4)},2`,
  ],
  ["inches and decanewtons", `displacement (inches),force (daN)\n${STRAINS}`, { length: 25.4, area: 10 }],
  ["an in that is no inch", `displacement in x,force (MN)\n${STRAINS}`, { length: 1, area: 1e6 }],
  ["three decimals", "stretch;stress\n1,000;0\n1,500;0,500\n2,000;1,250\n4,000;2,000"],
  ["cycles", "stretch,stress\n1,0\n1.5,0.5\n2,1.25\n1.5,0.2\n1,0\n2,1\n4,2\n2,0.5", { branch: "loading" }],
])("a file with %s", ([, text, options]) => {
  expect(read(text, options)).toMatchObject({ ...expected, warnings: [] });
});

test.for([
  [ROWS, /line 1: there is no header/],
  [`stretch,stress\n${ROWS}\nSpecimen broke`, /line 6: this row lacks a number/],
  [`stretch,stress\n1.2,\n${ROWS}`, /line 2: this row lacks a number/],
  [`stretch,stress (dyn)\n${ROWS}`, /"dyn" is no unit/],
  [`stretch,stress\n${ROWS}\n4.01,0.9\n4.02,0.01\n3.2,-0.02`, /line 6: the stress collapses/],
  [`stretch,stress\n${ROWS}\n4.5,0`, /line 6: the stress collapses/],
  [
    "row,stretch,stress\n1,1,0\n2,1.5,0.5\n3,2,1.25\n4,4,2\nSum,8.5,3.75\nStd. dev.,1.3,0.9",
    /line 6: the statistics/,
  ],
  [`stretch,stress (MPa)\n${ROWS}`, /kPa was not used/, { unit: "kPa" }],
  [`stretch,stress,force\n${ROWS}`, /not the force.*=stretch,-,force/, { area: 2 }],
])("%j is read, with a warning", ([text, warning, options]) => {
  expect(read(text, options)).toMatchObject({ ...expected, warnings: [expect.stringMatching(warning)] });
});

test.for([
  [`strain,stress\n${PERCENTS}`, /line 3: .*looks like percent.*--columns uniaxial=percent,stress/],
  [`strain,stress\n${ROWS}`, /line 2: .*looks like a stretch/],
  [`stretch,stress\n${STRAINS}`, /line 2: .*a stretch is 1 at rest/],
  ["strain,stress\n1.25,0.5\n2,1.2\n3,2", /line 2: .*may be a stretch/],
  ["stretch,stress\n0.6,0.5\n1,0.8\n3,2", /line 2: .*looks like a strain/],
  ["stretch,stress\n5,0.1\n10,0.2\n25,0.5", /line 2: .*looks like percent/],
  ["strain (%),stress\n100,0\n150,0.5", /line 2: .*a strain is 0 at rest/],
  ["true strain,stress\n0,0\n5,0.1", /line 3: .*=true-percent,stress/],
  [`strain (µm/m),stress\n${STRAINS}`, /does not say/],
  [`λ,reduced stress\n${ROWS}`, /does not say/],
  [`λ² − 1/λ,true stress\n${STRAINS}`, /does not say/],
  ['"stretch" "stress"\n"1" 1.1 0.2\n"2" 1.5 0.5', /line 1: .*=-,stretch,stress/],
  [`strain,stress\n0,0\n1,1\nstrain,stress\n${STRAINS}`, /line 4: "strain" in column 1/],
  [STRAINS, /line 1: there is no header.*--columns/],
  ["1.1,0.2\n2,1", /there is no header/],
  [`x,y\n${ROWS}`, /line 1: the header "x, y" does not say/],
  [`elongation,stress\n${ROWS}`, /does not say/],
  [`Green strain,stress\n${STRAINS}`, /does not say/],
  [`stretch,force (N)\n${ROWS}`, /--area/],
  [`extension (mm),stress\n${STRAINS}`, /--length/],
  [`stretch,stress (10^5 Pa)\n${ROWS}`, /factor in its unit/],
  ["stretch,stress,stress\n1,0,0\n2,1,1", /columns 2 and 3.*--columns/],
  ["stretch;stress\n1;0\n2;1,250\n4;2,000", /line 3: "1,250".*--decimal/],
  ["stretch;stress\n1;0\n1.5;0,5", /line 3: .*decimal point.*decimal comma/],
  ["stretch,stress\n1,0,0,0\n1,5,0,5", /line 2: this row has 4 columns/],
  ["stretch,stress\n1,0\n1.5,n/a\n2,1", /line 3: "n\/a" in column 2/],
  ["stretch,stress\n1,0\n#DIV/0!,0.5\n2,1", /line 3: "#DIV/],
  ["stretch,stress\n1,0\n1.5,0.5\n2,1.25\n1.5,0.2\n1,0", /line 5: .*--branch loading/],
  ["stretch,stress\n1,0\n0.8,0.5", /line 3: .*--compression/],
  ["strain,stress\n0,0\n-1.5,-1", /line 3: strain -1.5/],
  ["", /no row has two numbers/],
  ["PK\x03\x04", /save the sheet as CSV/],
])("%j is refused", ([text, message]) => {
  expect(() => read(text)).toThrow(message);
});

test("a file over a limit is refused", () => {
  expect(() => read(new Uint8Array(10_000_001))).toThrow(/over 10 MB/);
  expect(() => read("1,".repeat(300))).toThrow(/200 columns/);
});

test("a comma marks thousands where a point marks decimals", () => {
  expect(read('stretch,stress (psi)\n1,0\n1.5,"1,250"')).toMatchObject({ stress: [0, 1250], unit: "psi" });
});

test("rows in any order, or in tension and then compression, are no cycle", () => {
  expect(read("stretch,stress\n4,2\n1,0\n2,1.25\n1.2,0.3\n3,1.7\n1.5,0.5").stretch).toHaveLength(6);
  expect(read(`stretch,stress\n${ROWS}\n1,0\n0.8,-0.4\n0.5,-2`).stretch).toHaveLength(7);
});

test("the width of a sheet is not taken for its thickness", () => {
  const text = "strain,stress,transverse strain\n0,0,0\n1,2,-0.25";
  expect(read(text).lateralStretch).toEqual([1, 0.75]);
  expect(read(text, { mode: "planar" }).lateralStretch).toBeUndefined();
});

test("compression may be given as positive", () => {
  expect(read("strain (%),stress\n0,0\n20,1", { compression: true })).toMatchObject({
    stretch: [1, 0.8],
    stress: [0, -1],
  });
});

test.for([
  "Compressive strain (Extension),Compressive stress\n%,MPa\n0,0\n20,1",
  "Compressive strain,Compressive stress\n0,0\n-0.2,-1",
  "stretch,compression stress\n1,0\n0.8,1",
  "Compression (%),stress\n0,0\n20,1",
  "Stauchung (%);Druckspannung (MPa)\n0;0\n20;1",
])("the header of %j says that it is compression", (text) => {
  expect(read(text)).toMatchObject({ stretch: [1, 0.8], stress: [0, -1] });
});

test.for([
  ["strain,stress\n0,0\n2,0.06\n8,0.2", /8 was read as 800%/],
  [`strain (%),stress\n${STRAINS}`, /reaches only 3%/],
  ["stretch,stress\n1,0.8\n2,2", /line 2: the stress at no strain is 40%/],
])("%j is taken at its word, with a warning", ([text, warning]) => {
  expect(read(text).warnings).toEqual([expect.stringMatching(warning)]);
});

test("a law that softens has not broken, and a break may be kept", () => {
  expect(read("stretch,stress\n1,0\n1.5,1.5\n2,2\n3,1.4\n4,0.9\n6,0.1").stretch).toHaveLength(6);
  expect(read(`stretch,stress\n${ROWS}\n4.01,0`, { branch: "all" }).stretch).toHaveLength(5);
});

test.for([["J,pressure\n1,0\n0.729,100"], ["volumetric strain (%),pressure\n0,0\n27.1,100", true]])(
  "the volumetric test %j becomes stretch and nominal stress",
  ([text, compression]) => {
    expect(read(text, { mode: "volumetric", compression })).toMatchObject(
      near({ stretch: [1, 0.9], stress: [0, -81] }, 1e-12),
    );
  },
);

test("a damaged file gives a finite fit or a message, never a crash", () => {
  const sound = `Test 1\nstrain;stress;lateral strain\n-;kPa;-\n0;0;0\n0,5;500;-0,18\n1;1250;-0,29\n3;2000;-0,5\n`;
  const pieces = fc.constantFrom(
    ...';,."\n\r\t #%-e09(\0',
    "",
    "1e300",
    "1e-300",
    "true ",
    "force",
    "\n1;2;3",
  );
  const edits = fc.array(fc.tuple(fc.nat(sound.length), fc.nat(6), pieces), { maxLength: 4 });
  fc.assert(
    fc.property(edits, (changes) => {
      const text = changes.reduce(
        (all, [at, length, piece]) => all.slice(0, at) + piece + all.slice(at + length),
        sound,
      );
      let rms = 0;
      try {
        ({ rms } = fit({ model: "mooney-rivlin", tests: [read(text)] }));
      } catch (error) {
        expect(`${error.name} ${error.message}`).toMatch(/^FileError a\.csv, line \d+: |^FitError /);
      }
      expect(rms).toBeLessThan(Infinity);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.for([
  ["stress (K pa)", "kPa"],
  ["stress (N·mm⁻²)", "N/mm2"],
  ["stress (N mm^-2)", "N/mm2"],
  ["stress (kgf / cm²)", "kgf/cm2"],
  ["stress_MPa", "MPa"],
  ["stress/kPa", "kPa"],
  ["stress [kN/m²]", "kN/m2"],
])("the unit of %s is %s", ([heading, unit]) => {
  expect(read(`stretch,${heading}\n${ROWS}`).unit).toBe(unit);
});
