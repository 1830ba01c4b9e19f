import fs from "node:fs";
import path from "node:path";
import { FetchingJSONSchemaStore, InputData, JSONSchemaInput, quicktype } from "quicktype-core";
import { generate } from "../../generators/index.ts";
import { mustRun, REPOSITORY } from "../measure.ts";
import { plainStructs } from "./plain.ts";

export const WITH_SWIFT = path.join(REPOSITORY, "test/support/swift/with-swift");

/** Writes Swift for a project's `schemas` folder into `out`, with `prefix` before each type's name. */
type Writer = (project: string, out: string, prefix: string) => Promise<void>;

function schemaFiles(project: string): string[] {
  const folder = path.join(project, "schemas");
  return fs.readdirSync(folder).map((name) => path.join(folder, name));
}

const writeOurs: Writer = async (project, out, classPrefix) => {
  const config = { targets: { swift: { out: path.relative(project, out), classPrefix } } };
  fs.writeFileSync(path.join(project, "modelwright.config.json"), JSON.stringify(config));
  const { ok, diagnostics } = await generate({ cwd: project });
  if (!ok) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
};

const writePlain: Writer = async (project, out, prefix) => {
  for (const [name, text] of plainStructs(schemaFiles(project), prefix)) fs.writeFileSync(path.join(out, name), text);
};

const writeQuicktype: Writer = async (project, out, prefix) => {
  const input = new JSONSchemaInput(new FetchingJSONSchemaStore());
  for (const file of schemaFiles(project)) await input.addSource({ name: path.basename(file, ".json"), uris: [file] });
  const inputData = new InputData();
  inputData.addInput(input);
  const rendererOptions = { "access-level": "public", "type-prefix": prefix, initializers: false } as const;
  const { lines } = await quicktype({ inputData, lang: "swift", rendererOptions });
  fs.writeFileSync(path.join(out, "Quicktype.swift"), lines.join("\n"));
};

export const CONTENDERS = [
  { title: "Modelwright", prefix: "Our", write: writeOurs },
  { title: "Plain structs", prefix: "Plain", write: writePlain },
  { title: "quicktype", prefix: "Quick", write: writeQuicktype },
] as const;

/** Gives the Swift files, by their paths from the project. */
export async function writeSources(project: string, { prefix, write }: (typeof CONTENDERS)[number]): Promise<string[]> {
  const out = path.join(project, prefix);
  fs.mkdirSync(out, { recursive: true });
  await write(project, out, prefix);
  return fs.readdirSync(out).map((name) => `${prefix}/${name}`);
}

export function runSwift(command: readonly string[], cwd: string): string {
  return mustRun(WITH_SWIFT, command, cwd).stdout;
}
