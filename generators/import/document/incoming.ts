import path from "node:path";
import type { Schemas } from "../../edits/schema/schema-set.ts";
import { andThen, collect, error, failure, type Outcome, outcome } from "../../model/diagnostics.ts";
import { isInSchemasFolder, SCHEMA_FILE, type Workspace } from "../../pipeline/workspace.ts";
import { withForwardSlashes } from "../../project/paths.ts";
import { readTypedFile, typedPath } from "../../project/project.ts";
import { isApi } from "../../schema/api/operations.ts";
import { isSchemaFile } from "../../schema/files/recognise.ts";
import type { SourceFile } from "../../schema/text/encoding.ts";
import type { JsonNode } from "../../schema/text/json-node.ts";
import { parseSource } from "../../schema/text/parse.ts";
import { earlierVersionOf } from "./earlier-version.ts";
import { pathAmong, stepFrom, withParts } from "./parts.ts";

/** A document on its way into the schemas folder. */
export interface Incoming {
  /** Where it goes, and where the files that it refers to go. */
  readonly path: string;
  readonly paths: ReadonlySet<string>;
  /** The project's schemas with it among them. */
  readonly schemas: Schemas;
  /** The project has it already, in this version or another. */
  readonly isKnown: boolean;
  /** The file that it replaces, whose extension may differ. */
  readonly earlier?: string | undefined;
}

export interface IncomingOptions {
  /** Its path within the schemas folder. */
  readonly as?: string | undefined;
  readonly force?: boolean | undefined;
}

const OUTSIDE = "its copy would be outside the schemas folder";
const CHOOSE_PLACE = "Choose another place with --as, such as --as vendor/api.yaml.";

export function readIncoming(workspace: Workspace, typed: string, options: IncomingOptions): Outcome<Incoming> {
  if (/^https?:\/\//i.test(typed)) {
    return failure(error(typed, "Modelwright never fetches a URL", "Download the document, and import the file."));
  }
  const { project } = workspace;
  return andThen(readTypedFile(project, typed), (source) =>
    andThen(parseSource(source), (root) => {
      if (!isApi(root) && !isSchemaFile(root)) {
        const hint = 'To make a model from a payload, run "modelwright new-model --from FILE".';
        return failure(error(source.path, "this is neither an OpenAPI document nor a JSON Schema", hint));
      }
      const file = typedPath(project, typed);
      if (!isInSchemasFolder(project, file) || !workspace.schemas.has(file))
        return place(workspace, source, root, options);
      return outcome({ path: file, paths: new Set([file]), schemas: workspace.schemas, isKnown: true });
    }),
  );
}

function place(workspace: Workspace, source: SourceFile, root: JsonNode, options: IncomingOptions): Outcome<Incoming> {
  const { project, schemas: present } = workspace;
  const inFolder = (file: string): string => path.posix.join(project.config.schemas, withForwardSlashes(file));
  const chosen = options.as === undefined ? undefined : inFolder(options.as);
  if (chosen && !(isInSchemasFolder(project, chosen) && SCHEMA_FILE.test(chosen))) {
    return failure(error(chosen, "--as must name a JSON or YAML file inside the schemas folder"));
  }
  return andThen(withParts(project, source), (files) => {
    const steps = new Map(files.map((file) => [file, stepFrom(project, source, file)]));
    const ownPath = inFolder(pathAmong(project, source, [...steps.values()]));
    const earlier = earlierVersionOf(root, present, chosen ?? ownPath, chosen !== undefined);
    const main = inFormatOf(source.path, chosen ?? earlier ?? ownPath);
    const known = present.get(earlier ?? "");
    const ours = known && withParts(project, known);
    const replaced = new Set(ours?.ok ? ours.value.map((file) => file.path) : [earlier]);

    const schemas = new Map(present);
    if (earlier !== undefined && earlier !== main) schemas.delete(earlier);
    const copies = Array.from(steps, ([file, step]) => {
      const target = file === source ? main : path.posix.join(main, "..", step);
      const before = present.get(target);
      if (before?.text === file.text) return outcome(target);
      schemas.set(target, { ...file, path: target });
      if (!isInSchemasFolder(project, target)) return failure(error(file.path, OUTSIDE, CHOOSE_PLACE));
      if (!before || replaced.has(target) || options.force) return outcome(target);
      return failure(error(target, "another schema has this name", `${CHOOSE_PLACE} --force replaces it.`));
    });
    const isKnown = earlier !== undefined || present.has(main);
    return andThen(collect(copies), (paths) =>
      outcome({ path: main, paths: new Set(paths), schemas, earlier, isKnown }),
    );
  });
}

/** The extension says how a file is parsed, so a YAML document cannot take a JSON file's name as it is. */
function inFormatOf(source: string, target: string): string {
  const isYaml = (file: string): boolean => /\.ya?ml$/i.test(file);
  return isYaml(target) === isYaml(source) ? target : target.replace(/\.\w+$/, path.extname(source));
}
