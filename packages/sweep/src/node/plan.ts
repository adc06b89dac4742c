// A study with its model and files read: all that is needed to make any run's task.
import { dirname, relative } from "node:path";
import { formatOf } from "@isochor/io";
import { ModelError } from "isochor";
import { fault, type Path, readDocument } from "isochor/internal";
import type { Setting } from "../axes.ts";
import { expected } from "../errors.ts";
import { formatSize, LIMITS } from "../limits.ts";
import { isRecord, plain } from "../plain.ts";
import { type CheckedStudy, choiceAt, settingsOf } from "../study.ts";
import { type Job, needsOf, type Task, VERSION } from "./job.ts";
import { pathOf, Shelf } from "./shelf.ts";

export interface Plan {
  readonly study: CheckedStudy;
  readonly title?: string;
  /** `choice` has a level for each axis. */
  taskOf(choice: readonly number[]): Task;
  /** Turns faults of the model into faults of the study. */
  locate(error: ModelError): Promise<ModelError>;
}

interface Base {
  readonly title?: string;
  readonly model: Job["model"];
  readonly files: Job["files"];
  /** The model's own mesh file, which is read only if some run keeps it. */
  readonly mesh?: { readonly folder: string; readonly name: string };
  /** Unless it is a deck, or in the study itself. */
  readonly file?: string;
}

/** `folder` is where the study's paths start. */
export async function planStudy(study: CheckedStudy, folder: string): Promise<Plan> {
  const shelf = new Shelf();
  const base = await readBase(study.model, folder, shelf);

  const meshFilesOf = (settings: readonly Setting[]): Job["files"] => {
    const find = (wanted: string): Setting | undefined => settings.find(({ key }) => key === wanted);
    const setting = find("mesh.file") ?? find("mesh");
    if (!setting)
      return base.mesh ? shelf.gather(base.mesh.folder, base.mesh.name, ["model", "mesh", "file"]) : [];
    const name = setting.key === "mesh" ? fileOf(setting.value) : setting.value;
    return typeof name === "string" ? shelf.gather(folder, name, setting.place) : [];
  };
  const taskOf = (choice: readonly number[]): Task => {
    const settings = settingsOf(study, choice);
    const job = {
      version: VERSION,
      model: base.model,
      set: Object.fromEntries(settings.map(({ key, value }) => [key, value])),
      files: [...base.files, ...meshFilesOf(settings)],
    };
    return {
      job,
      contents: new Map(needsOf(job).map((hash) => [hash, shelf.contents.get(hash) as Uint8Array])),
    };
  };
  const locate = async ({ faults, message }: ModelError): Promise<ModelError> => {
    if (typeof study.model !== "string")
      return new ModelError(faults.map((found) => ({ ...found, path: ["model", ...found.path] })));
    if (!base.file) return underModel(message);
    return inModelFile(base.file, () => Promise.reject(new ModelError(faults))).catch((error) => error);
  };

  // This reads every file, too.
  for (let index = 0; index < study.size; index++) checkSize(taskOf(choiceAt(study.counts, index)), index);
  return { study, title: study.title ?? base.title, taskOf, locate };
}

async function readBase(model: CheckedStudy["model"], folder: string, shelf: Shelf): Promise<Base> {
  if (typeof model !== "string") return baseOf(model, folder, shelf, ["model"]);
  const format = formatOf(shelf.read(folder, model, ["model"]), model);
  if (format === "Abaqus" || format === "FLagSHyP")
    return { model: { deck: model }, files: shelf.gather(folder, model, ["model"]) };
  if (format)
    throw fault(["model"], `${model} is a mesh, not a model. Name it in a model: mesh: {file: ...}.`);
  const file = relative(".", pathOf(folder, model));
  return inModelFile(file, async (data) => ({ ...baseOf(plain(data, []), dirname(file), shelf, []), file }));
}

/** A model goes as data, so that a new comment or title does not make its runs again. */
function baseOf(given: unknown, folder: string, shelf: Shelf, place: Path): Base {
  if (!isRecord(given)) throw expected(place, given, "a model, with a mesh, materials and constraints");
  const { title, $schema: _, ...data } = given;
  const name = fileOf(data.mesh);
  return {
    title: typeof title === "string" ? title : undefined,
    model: { data: shelf.add(new TextEncoder().encode(JSON.stringify(data)), place) },
    files: [],
    mesh: typeof name === "string" ? { folder, name } : undefined,
  };
}

function fileOf(mesh: unknown): unknown {
  return isRecord(mesh) ? mesh.file : undefined;
}

/** A fault gets the model file's line, behind the study's. */
function inModelFile<Value>(file: string, use: (data: unknown) => Promise<Value>): Promise<Value> {
  return readDocument(file, "model", use).catch((error) => {
    throw error instanceof ModelError ? underModel(error.message) : error;
  });
}

function underModel(lines: string): ModelError {
  return new ModelError(lines.split("\n").map((message) => ({ path: ["model"], message })));
}

function checkSize({ job, contents }: Task, index: number): void {
  const refuse = (what: string, size: number, limit: number, cure: string): void => {
    if (size > limit)
      throw fault(
        ["vary"],
        `run ${index + 1} has ${formatSize(size)} of ${what}, and may have ${formatSize(limit)}. ${cure}.`,
      );
  };
  const bytes = [...contents.values()].reduce((sum, { length }) => sum + length, 0);
  refuse("values", Buffer.byteLength(JSON.stringify(job)), LIMITS.job, "Keep long lists in the model");
  refuse("files", bytes, LIMITS.runFiles, "Use a coarser mesh");
}
