import { checkMesh, MeshError } from "@isochor/mesh";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeMesh, FileError, readMesh } from "../src/index.ts";
import { fixture, triangle22, triangle41, utf8 } from "./helpers.ts";

const read = (bytes) => readMesh(bytes, { name: "part.msh" });

test.each([
  ["", /line 1: .*is empty/],
  ["Point(1) = {0, 0, 0};\n", /line 1: .*begins with "Point\(1\)/],
  ["$NOD\n0\n$ENDNOD\n", /line 1: Gmsh format 1 is not supported/],
  [triangle41.replace("4.1 0", "4 0"), /line 2: Gmsh format 4 is not supported.*-format msh41/],
  [triangle41.replace("4.1 0", "4.1 2"), /line 2: the file type is 2/],
  [triangle41.replace("4.1 0", "4.1 1"), /byte 20: the byte-order mark/],
  [triangle22.replace("0 3 0", "0 3,5 0"), /line 13: expected a node's coordinate but found "3,5"/],
  [triangle22.replace("0 3 0", "0 nan 0"), /line 13: .*found "nan"/],
  [triangle22.replace("0 3 0", "0 1e999 0"), /line 13: a node has y = Infinity/],
  [triangle22.replace("7 9 9 9", "7 9 9"), /line 11: .*too many or too few values for a node/],
  [triangle22.replace("7 9 9 9", "30 9 9 9"), /line 11: node 30 is defined twice/],
  [triangle22.replace("$Nodes\n4", "$Nodes\n4000000"), /line 14: .*found "\$EndNodes". A count is wrong/],
  [triangle22.replace("$Nodes\n4", "$Nodes\n3"), /line 13: expected \$EndNodes but found "10 0 3 0"/],
  [
    triangle22.replace("$Nodes\n4", "$Nodes\n99999999999"),
    /line 9: .*99,999,999,999 nodes; the limit is 5,000,000/,
  ],
  [triangle22.replace("$Nodes\n4", "$Nodes\n-4"), /line 9: .*found "-4"/],
  [triangle22.replace("2000000000 10", "2000000000 11"), /line 18: element 77 uses node 11, which is not/],
  [triangle22.replace("77 2", "77 500"), /line 18: element type 500 is not supported/],
  [triangle22.replace("77 2", "77 1"), /line 18: .*too many or too few values for an element/],
  [triangle22.replace("77 2", "77 8"), /no surface or volume cells. Add a Physical Surface/],
  [triangle22.split("$Elements")[0], /line 14: .*no \$Elements section/],
  [`${triangle22}$NodeData\n1\n`, /line 20: the section "\$NodeData" never ends/],
  [triangle41.replace("1 4 7", "1 5 7"), /line 13: the file claims 5 nodes but holds 4/],
  [triangle41.replace("2 1 0 4", "2 1 0 4000000000"), /line 14: a block claims 4000000000 nodes, but 4 of 4/],
  [triangle41.replace("2 1 0 4", "7 1 0 4"), /line 14: expected a dimension from 0 to 3 but found 7/],
])("names the file, the place and the fault: %#", (text, message) => {
  expect(() => read(utf8(text))).toThrow(FileError);
  expect(() => read(utf8(text))).toThrow(RegExp(`^part\\.msh.*${message.source}`));
});

test("a surface that is not flat is read in space, with a word on how to save a solid", () => {
  const bytes = utf8(triangle22.replace("0 3 0", "0 3 1"));
  expect(describeMesh(bytes)).toMatchObject({
    dimension: 2,
    cells: { tri3: 1 },
    warnings: [expect.stringMatching(/surface in space.*Physical Volume/)],
  });
  expect(read(bytes).dimension).toBe(3);
  expect(read(bytes).coordinates).toContain(1);
});

test("a file past the limit is refused unread", () => {
  expect(() => read(new Uint8Array(501e6))).toThrow("501 MB; the limit is 500 MB");
});

describe.each(["groups-22", "groups-22-binary", "groups-41-partitioned", "groups-41-binary"])(
  "%s",
  (name) => {
    const bytes = fixture(name);

    test("is refused wherever it is cut short", () => {
      const end = bytes.indexOf("$EndElements") + "$EndElements".length;
      for (let length = end - 1; length >= 0; length -= 5) {
        expect(() => read(bytes.subarray(0, length))).toThrow(/^part\.msh, (line|byte) \d+: /);
      }
    });

    test("when damaged, gives a mesh or a clear error", () => {
      const byte = fc.oneof(fc.nat(255), fc.constantFrom(...utf8("0129- \n$")));
      const edits = fc.array(fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), byte), {
        minLength: 1,
        maxLength: 3,
      });
      fc.assert(
        fc.property(edits, (changes) => {
          const damaged = Uint8Array.from(bytes);
          for (const [at, value] of changes) damaged[at] = value;
          try {
            return checkMesh(read(damaged)).mesh.cells.length > 0;
          } catch (error) {
            return error instanceof FileError || error instanceof MeshError;
          }
        }),
        { numRuns: 1000 },
      );
    });
  },
);
