import path from "node:path";
import { type Diagnostic, error, messageOf } from "../model/diagnostics.ts";
import type { Graph } from "../model/graph.ts";
import type { TargetConfig } from "../project/config.ts";
import { withHeader } from "../project/header.ts";
import { Ownership } from "../project/ownership.ts";
import { findUpward } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { readSource } from "../project/read-source.ts";
import { member, stringOf } from "../schema/text/json-node.ts";
import { parseSource } from "../schema/text/parse.ts";
import type { Namespace, TargetContext, TargetFile } from "../targets/target.ts";
import { fileNameProblems } from "./file-name-problems.ts";
import { TemplateSet } from "./template-set.ts";
import { TemplateFailure, Templates } from "./templates.ts";

/** A file that a target has named and can render. */
export interface Output extends Pick<TargetFile, "schemaPath" | "role"> {
  /** A project path. */
  readonly path: string;
  readonly config: TargetConfig;
  /** Throws a `TemplateFailure`. */
  render(): Buffer;
}

export interface Outputs {
  readonly outputs: readonly Output[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface Layout {
  /** Replaces the templates' spaces per level. */
  readonly indent?: number | undefined;
  /** The files belong to no project, so their headers name none. */
  readonly isUnowned?: boolean;
}

/** Has each target that is switched on list its files. */
export function prepareOutputs(
  project: Project,
  graph: Graph,
  { indent, isUnowned }: Layout = {},
): Outputs & { namespace: Namespace } {
  const ownership = new Ownership(project);
  const outputs: Output[] = [];
  const diagnostics: Diagnostic[] = [];
  const namespaces: Namespace[] = [];
  const context = contextFor(project);
  for (const config of project.config.targets.filter(({ enabled }) => enabled)) {
    const { target, options, out } = config;
    const set = new TemplateSet(project, target);
    const templates = new Templates(set);
    const prepared = target.prepare(graph, options, { ...context, isFirstEdition: set.isFirstEdition });
    for (const diagnostic of [...set.diagnostics, ...prepared.diagnostics]) diagnostics.push(diagnostic);
    if (prepared.namespace) namespaces.push(prepared.namespace);
    for (const file of prepared.files) {
      const { schemaPath, role } = file;
      const place = out === "." ? file.path : `${out}/${file.path}`;
      const render = (): Buffer => {
        const body = reindent(renderFile(templates, file), target.indent, indent);
        if (role === "scaffold") return Buffer.from(body);
        // Projects that share a folder share its runtime.
        const mark = isUnowned || role === "runtime" ? undefined : ownership.markFor(place);
        return withHeader(body, { target: target.name, schemaPath, project: mark }, file);
      };
      outputs.push({ path: place, config, schemaPath, role, render });
    }
  }
  const none: readonly string[] = [];
  const namespace = {
    taken: none.concat(...namespaces.map(({ taken }) => taken)),
    contested: none.concat(...namespaces.map(({ contested }) => contested)),
  };
  return { outputs, diagnostics: [...diagnostics, ...fileNameProblems(outputs)], namespace };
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

export function contextFor({ root }: Project): Omit<TargetContext, "isFirstEdition"> {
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
