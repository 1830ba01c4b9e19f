import path from "node:path";
import { type Diagnostic, error, messageOf } from "../model/diagnostics.ts";
import type { Graph } from "../model/graph.ts";
import type { TargetConfig } from "../project/config.ts";
import { withHeader } from "../project/header.ts";
import { findUpward } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { readSource } from "../project/read-source.ts";
import { member, stringOf } from "../schema/text/json-node.ts";
import { parseSource } from "../schema/text/parse.ts";
import type { TargetContext, TargetFile } from "../targets/target.ts";
import { TemplateSet } from "./template-set.ts";
import { TemplateFailure, Templates } from "./templates.ts";

/** A file that a target has named and can render. */
export interface Output extends Pick<TargetFile, "schemaPath" | "role"> {
  /** A project path. */
  readonly path: string;
  readonly config: TargetConfig;
  /** Throws a `TemplateFailure`. */
  render(): string;
}

export interface Outputs {
  readonly outputs: readonly Output[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Has each target that is switched on list its files. `indent` replaces the templates' spaces per level. */
export function prepareOutputs(project: Project, graph: Graph, indent?: number): Outputs {
  const outputs: Output[] = [];
  const diagnostics: Diagnostic[] = [];
  const context = contextFor(project);
  for (const config of project.config.targets.filter(({ enabled }) => enabled)) {
    const { target, options, out } = config;
    const set = new TemplateSet(project, target);
    const templates = new Templates(set);
    const prepared = target.prepare(graph, options, { ...context, isFirstEdition: set.isFirstEdition });
    for (const diagnostic of [...set.diagnostics, ...prepared.diagnostics]) diagnostics.push(diagnostic);
    for (const file of prepared.files) {
      const { schemaPath, role } = file;
      const render = (): string => {
        const body = reindent(renderFile(templates, file), target.indent, indent);
        return role === "scaffold"
          ? body
          : withHeader(body, { target: target.name, schemaPath, project: undefined }, file);
      };
      outputs.push({ path: out === "." ? file.path : `${out}/${file.path}`, config, schemaPath, role, render });
    }
  }
  return { outputs, diagnostics: [...diagnostics, ...clashes(outputs)] };
}

function renderFile(templates: Templates, file: TargetFile): string {
  try {
    const text = templates.render(file.template, file.view());
    return text.includes("\r") ? text.replace(/\r+\n/g, "\n") : text;
  } catch (thrown) {
    if (thrown instanceof TemplateFailure) throw thrown;
    throw new TemplateFailure(error(file.schemaPath, `cannot render ${file.path}: ${messageOf(thrown)}`));
  }
}

function reindent(text: string, from: number, to: number | undefined): string {
  if (to === undefined || to === from) return text;
  return text.replace(/^ +/gm, ({ length }) => " ".repeat(Math.floor(length / from) * to + (length % from)));
}

function clashes(outputs: readonly Output[]): Diagnostic[] {
  const seen = new Set<string>();
  return outputs
    .filter((output) => seen.size === seen.add(output.path.toLowerCase()).size)
    .map((output) => error(output.schemaPath, `two files would be written to ${output.path}`));
}

function contextFor({ root }: Project): Omit<TargetContext, "isFirstEdition"> {
  return {
    readFile: (file) => {
      const source = readSource(path.resolve(root, file), file);
      return source.ok ? source.value.text : undefined;
    },
    installedVersion: (packageName) => {
      const manifest = path.join("node_modules", packageName, "package.json");
      const folder = findUpward(root, manifest);
      const source = folder === undefined ? undefined : readSource(path.join(folder, manifest), manifest);
      const parsed = source?.ok ? parseSource(source.value) : undefined;
      return parsed?.ok ? stringOf(member(parsed.value, "version")) : undefined;
    },
  };
}
