import { excerpt } from "../file-error.ts";
import type { MeshFile } from "../mesh-file.ts";
import { decodeText } from "../text.ts";
import { Contents } from "./contents.ts";
import { physicalGroups } from "./groups.ts";
import { binaryNumbers, Scanner, saveAgain } from "./scanner.ts";
import { version2 } from "./version2.ts";
import { version4 } from "./version4.ts";

const useKnownFormat = "Save it from Gmsh with -format msh41 or -format msh22.";

const cures: MeshFile["cures"] = {
  noCells:
    "Add a Physical Surface or Physical Volume, since Gmsh saves only what is in physical groups, and mesh with gmsh -2 or gmsh -3.",
  notFlat:
    "For a solid, add a Physical Volume, since Gmsh saves only what is in physical groups, and mesh with gmsh -3. For a 2D model, draw it in the x-y plane.",
  cellType: (name) =>
    name.startsWith("pyramid")
      ? "Gmsh puts pyramids where tetrahedra meet quadrilaterals: leave that surface in triangles, or extrude it to get bricks and wedges."
      : "Mesh with Mesh.ElementOrder = 1 or 2; triangles may also have 3 or 4, with Mesh.SecondOrderIncomplete = 0.",
};

/** A scanner over binary data as it is, or over text made UTF-8 with plain line ends. */
function open(bytes: Uint8Array, name: string): Scanner {
  const isBinary = /^\$MeshFormat\s+\S+\s+1\s/m.test(decodeText(bytes.subarray(0, 65536)));
  if (isBinary) return new Scanner(bytes, name, true);
  return new Scanner(new TextEncoder().encode(decodeText(bytes).replace(/\r\n?/g, "\n")), name, false);
}

/** The name of the next section. As in Gmsh, text between sections is passed over. */
function nextSection(scanner: Scanner): string | undefined {
  while (scanner.advance()) {
    const line = scanner.restOfLine();
    if (line.startsWith("$")) return line.slice(1);
  }
  return undefined;
}

function readHeader(scanner: Scanner): { version: number; contents: Contents } {
  for (let section = nextSection(scanner); section !== "MeshFormat"; section = nextSection(scanner)) {
    if (section === "NOD") throw scanner.error(`Gmsh format 1 is not supported. ${useKnownFormat}`);
    if (section?.startsWith("Comment")) {
      scanner.skip(section);
      continue;
    }
    scanner.position = 0;
    const found = scanner.advance() ? `begins with ${excerpt(scanner.restOfLine())}` : "is empty";
    throw scanner.error(`a Gmsh mesh begins with $MeshFormat, but this file ${found}. ${useKnownFormat}`);
  }
  const version = scanner.real("the format's version");
  if (![2, 2.1, 2.2, 4.1].includes(version)) {
    throw scanner.error(`Gmsh format ${version} is not supported. ${useKnownFormat}`);
  }
  const encoding = scanner.int("the file type");
  if (encoding !== 0 && encoding !== 1) {
    throw scanner.error(`the file type is ${encoding}, not 0 (ASCII) or 1 (binary). ${saveAgain}`);
  }
  const dataSize = scanner.int("the data size");
  if (encoding === 1 && dataSize !== 8 && !(dataSize === 4 && version === 4.1)) {
    throw scanner.error(`a data size of ${dataSize} is not supported. Save the mesh as ASCII.`);
  }
  scanner.restOfLine();
  const contents = new Contents(scanner, encoding === 1 ? binaryNumbers(scanner, dataSize) : scanner);
  scanner.close("MeshFormat");
  return { version, contents };
}

function readNames(contents: Contents): void {
  const { scanner } = contents;
  for (let left = scanner.size("the number of names"); left > 0; left--) {
    const dimension = contents.readDimension(scanner);
    const group = Math.abs(scanner.int("a physical group's number"));
    const name = scanner.restOfLine().replace(/^"(.*)"$/s, "$1");
    if (name !== "") contents.names[dimension].set(group, name);
  }
}

export function parseGmsh(bytes: Uint8Array, name: string): MeshFile {
  const scanner = open(bytes, name);
  const { version, contents } = readHeader(scanner);
  const readers = new Map(Object.entries((version === 4.1 ? version4 : version2)(contents)));
  readers.set("PhysicalNames", () => readNames(contents));
  let hasElements = false;
  for (let section = nextSection(scanner); section !== undefined; section = nextSection(scanner)) {
    const read = readers.get(section);
    if (read) {
      read();
      scanner.close(section);
    } else {
      scanner.skip(section);
    }
    hasElements ||= section === "Elements";
  }
  if (!hasElements) {
    throw scanner.error(
      "the file ends with no $Elements section, so it is cut short or was saved before meshing. Mesh the model (gmsh -2 or gmsh -3) and save it again.",
    );
  }
  return {
    format: `Gmsh ${version.toFixed(1)} ${contents.isBinary ? "binary" : "ASCII"}`,
    coordinates: contents.coordinates,
    elements: contents.elements,
    groups: physicalGroups(contents),
    cures,
  };
}
