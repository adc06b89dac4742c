// *CLOAD, *DLOAD and *DSLOAD: what each data line puts on which node, face or element.
import type { JobBuilder } from "../job.ts";
import type { Element } from "../mesh-file.ts";
import { type Block, choiceOf, errorAt, fieldsOf, type Line, label, nameOf, quote, real } from "./blocks.ts";
import type { Scope } from "./scope.ts";

export interface Loading {
  readonly kind: "force" | "pressure" | "traction" | "bodyForce";
  readonly member: Element;
  /** A later step's loading on the same member, with the same label, takes its place. */
  readonly label: string;
  /** A vector; for a pressure, one number. */
  readonly value: readonly number[];
}

export interface LoadContext {
  readonly scope: Scope;
  readonly builder: JobBuilder;
  readonly analysis: string;
  densityOf(cell: Element): number | undefined;
}

/** By axis. */
const BODY_FORCES = { cartesian: ["BX", "BY", "BZ"], axisymmetric: ["BR", "BZ"] };

export function loadingsOf(block: Block, line: Line, context: LoadContext): Loading[] {
  const [target = "", type = "", ...rest] = fieldsOf(line);
  const { scope, builder } = context;
  const numbers = (): number[] => [0, 1, 2, 3].map((k) => real(rest[k], line));
  const along = (axis: number): number[] =>
    inPlane(
      [0, 1, 2].map((i) => (i === axis ? numbers()[0] : 0)),
      line,
      builder,
    );
  if (block.keyword === "cload") {
    const freedom = label(type, line);
    if ((freedom < 1 || freedom > 3) && numbers()[0] !== 0)
      throw errorAt(
        line,
        `the freedom ${freedom} takes no force. Give 1, 2 or 3, and spread a moment as forces.`,
      );
    const value = along(freedom - 1);
    return scope.resolve("node", target, line).map((member) => {
      if (builder.has(member.nodes[0])) return { kind: "force", member, label: `${freedom}`, value };
      throw errorAt(
        line,
        `node ${member.tag} is in no element, so its force would be lost. Load nodes of the body.`,
      );
    });
  }

  const word = type.toUpperCase();
  const cells = (): readonly Element[] =>
    target === ""
      ? builder.cells
      : scope.resolve("element", target, line).filter((cell) => isCell(cell, line, builder));
  const directed = (): number[] => {
    const [size, ...direction] = numbers();
    const length = Math.hypot(...direction);
    if (length === 0) throw errorAt(line, `${word} has no direction. Give its x, y and z after its size.`);
    return inPlane(
      direction.map((x) => (size * x) / length),
      line,
      builder,
    );
  };
  const [, onFaces, side] = /^(P|TRVEC)(\d?)$/.exec(word) ?? [];
  if (onFaces) {
    const faces = side
      ? cells().flatMap((cell) => scope.faces(cell, `S${side}`, line))
      : scope.resolve("surface", target, line);
    if (faces.some(({ type }) => type.name !== "face"))
      throw errorAt(
        line,
        `${quote(target)} is not made of solid elements' faces. Define it with TYPE=ELEMENT.`,
      );
    if (onFaces === "TRVEC") checkDead(block);
    const [kind, value] =
      onFaces === "P" ? (["pressure", [numbers()[0]]] as const) : (["traction", directed()] as const);
    return faces.map((member) => ({ kind, member, label: onFaces, value }));
  }
  if (block.keyword === "dload" && word === "GRAV") {
    const gravity = directed();
    return cells().flatMap((member) => {
      const density = context.densityOf(member);
      if (density !== undefined)
        return { kind: "bodyForce", member, label: word, value: gravity.map((g) => density * g) };
      if (target === "") return [];
      throw errorAt(line, `element ${member.tag} has no weight. Give its material a *DENSITY.`);
    });
  }
  const bodyForces = BODY_FORCES[context.analysis === "axisymmetric" ? "axisymmetric" : "cartesian"];
  // BX and BY are plain enough in axisymmetry too.
  const axis = Math.max(bodyForces.indexOf(word), ["BX", "BY"].indexOf(word));
  if (block.keyword === "dload" && axis >= 0) {
    const value = along(axis);
    return cells().map((member) => ({ kind: "bodyForce", member, label: word, value }));
  }
  const known =
    block.keyword === "dload" ? `P1 to P6, TRVEC1 to TRVEC6, ${bodyForces.join(", ")} or GRAV` : "P or TRVEC";
  throw errorAt(line, `the load type ${quote(type)} of ${nameOf(block)} is not supported. Use ${known}.`);
}

function isCell({ tag, type }: Element, line: Line, { dimension }: JobBuilder): boolean {
  if (type.dimension === dimension) return true;
  throw errorAt(line, `element ${tag}, a ${type.name}, is no part of the solid. Load the solid's faces.`);
}

function inPlane(vector: number[], line: Line, { dimension }: JobBuilder): number[] {
  if (dimension === 3 || vector[2] === 0) return vector.slice(0, dimension);
  throw errorAt(line, "this load points out of the plane of the mesh. Load it along x or y.");
}

function checkDead(block: Block): void {
  const follows = choiceOf(block, "follower", ["yes", "no"]) === "yes";
  if (!follows && choiceOf(block, "constantresultant", ["no", "yes"]) === "yes") return;
  throw errorAt(
    block.line,
    "a traction must keep its direction and its resultant. Add FOLLOWER=NO, CONSTANT RESULTANT=YES, or use a pressure.",
  );
}
