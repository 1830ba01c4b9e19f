import { posix } from "node:path";
import {
  andThen,
  type Diagnostic,
  error,
  failure,
  isError,
  type Outcome,
  outcome,
  warning,
} from "../model/diagnostics.ts";
import type { Graph } from "../model/graph.ts";
import { lookupFor, SCHEMA_FILE } from "../pipeline/workspace.ts";
import { CONFIG_FILE, readConfig } from "../project/config.ts";
import { isWithin, projectPath } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { readSchemas } from "../schema/build-graph.ts";
import { decodeSource, type SourceFile } from "../schema/text/encoding.ts";
import { parseSource } from "../schema/text/parse.ts";
import { TARGETS } from "../targets/registry.ts";
import { commitOf, GitFailure, git } from "./git.ts";
import { GitTree } from "./git-tree.ts";

/** A project's config and models at one time. */
export interface Snapshot {
  readonly project: Project;
  readonly graph: Graph;
}

/** The project as it was at a git revision, read with the config that it had then. It touches no file on disk. */
export function readRevision(project: Project, revision: string): Outcome<Snapshot> {
  try {
    const [top = "", prefix = ""] = git(project.root, ["rev-parse", "--show-toplevel", "--show-prefix"])
      .toString()
      .split("\n");
    const commit = commitOf(top, revision);
    const hint = "Give a branch, a tag or a commit. In CI, fetch it first: a shallow clone has only one.";
    if (!commit) return failure(error(undefined, `git knows no revision "${revision}"`, hint));
    const read = readCommit(project, new GitTree(top, commit), prefix, revision);
    return {
      ...read,
      diagnostics: read.diagnostics.map((each) => ({ ...each, path: each.path && `<${revision}>/${each.path}` })),
    };
  } catch (thrown) {
    if (!(thrown instanceof GitFailure)) throw thrown;
    return failure(error(undefined, `cannot read the revision "${revision}": ${thrown.message}`));
  }
}

function readCommit(current: Project, tree: GitTree, prefix: string, revision: string): Outcome<Snapshot> {
  const inTree = (file: string): string => posix.join(prefix, file);
  const readAll = (files: readonly string[]): Outcome<SourceFile>[] => {
    const contents = tree.read(files.map(inTree));
    return files.flatMap((file) => {
      const bytes = contents.get(inTree(file));
      return bytes ? decodeSource(file, bytes) : [];
    });
  };
  const [configFile] = readAll([CONFIG_FILE]);
  const configNode = configFile ? andThen(configFile, parseSource) : outcome(undefined);
  const configured = andThen(configNode, (node) => readConfig(node, TARGETS));
  if (!configured.ok) return configured;

  const folder = projectPath(current.root, configured.value.schemas);
  if (/^(?:\.\.(?:\/|$)|\/|\w:)/.test(inTree(folder))) {
    return failure(error(undefined, `the schemas folder ${folder} is outside the git repository`));
  }
  const files = tree
    .list(inTree(folder))
    .map((file) => posix.join(folder, posix.relative(posix.join("/", inTree(folder)), `/${file}`)))
    .filter((file) => SCHEMA_FILE.test(file) && posix.basename(file) !== CONFIG_FILE);
  const decoded = readAll(files);
  const sources = decoded.flatMap((each) => (each.ok ? each.value : []));
  const project = { ...current, config: { ...configured.value, schemas: folder } };
  const onDisk = lookupFor({ project, schemas: new Map() });
  // What git does not track, such as an installed package's schema, is taken to have been as it is now.
  const load = (file: string): ReturnType<NonNullable<typeof onDisk.load>> =>
    readAll([file])[0] ?? (isWithin(folder, file) ? undefined : onDisk.load?.(file));
  const { graph, diagnostics } = readSchemas(sources, { ...onDisk, load });

  const faults = [...decoded.flatMap((each) => each.diagnostics), ...diagnostics].filter(isError);
  const hint = "The comparison may miss changes to this schema.";
  const warnings = faults.map((each): Diagnostic => ({ ...each, severity: "warning", hint }));
  if (files.length === 0)
    warnings.push(warning(undefined, `${revision} has no schemas in ${folder}, so every model is new`));
  return outcome({ project, graph }, warnings);
}
