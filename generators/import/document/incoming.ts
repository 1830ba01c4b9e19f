import path from "node:path";
import type { Schemas } from "../../edits/schema/schema-set.ts";
import { andThen, collect, error, failure, type Outcome, outcome } from "../../model/diagnostics.ts";
import { isInSchemasFolder, SCHEMA_FILE, type Workspace } from "../../pipeline/workspace.ts";
import { readTypedFile, typedPath } from "../../project/project.ts";
import { isApi } from "../../schema/api/operations.ts";
import { isSchemaFile } from "../../schema/files/recognise.ts";
import type { SourceFile } from "../../schema/text/encoding.ts";
import type { JsonNode } from "../../schema/text/json-node.ts";
import { parseSource } from "../../schema/text/parse.ts";
import { earlierVersionOf } from "./earlier-version.ts";
import { withParts } from "./parts.ts";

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
  return andThen(withParts(project, source), (files) => {
    const absolute = (file: SourceFile): string => path.resolve(project.root, file.path);
    let top = path.dirname(absolute(source));
    while (files.some((file) => path.relative(top, absolute(file)).startsWith(`..${path.sep}`)))
      top = path.dirname(top);
    const within = (file: SourceFile): string => path.relative(top, absolute(file)).split(path.sep).join("/");
    const ownPath = path.posix.join(project.config.schemas, within(source));
    const chosen = options.as && path.posix.join(project.config.schemas, options.as.replaceAll("\\", "/"));
    if (chosen && !(isInSchemasFolder(project, chosen) && SCHEMA_FILE.test(chosen))) {
      return failure(error(chosen, "--as must name a JSON or YAML file inside the schemas folder"));
    }
    const earlier = earlierVersionOf(root, present, chosen || ownPath, Boolean(chosen));
    const wanted = chosen || earlier || ownPath;
    // The extension says how a file is parsed.
    const isJson = (file: string): boolean => !/\.ya?ml$/i.test(file);
    const main = isJson(wanted) === isJson(source.path) ? wanted : wanted.replace(/\.\w+$/, path.extname(source.path));
    const pathOf = (file: SourceFile): string =>
      file === source
        ? main
        : path.posix.join(main, "..", path.posix.relative(path.posix.dirname(within(source)), within(file)));

    const known = earlier === undefined ? undefined : present.get(earlier);
    const ours = known && withParts(project, known);
    const replaced = new Set(ours?.ok ? ours.value.map((file) => file.path) : [earlier]);
    const schemas = new Map(present);
    if (earlier !== undefined && earlier !== main) schemas.delete(earlier);
    const checked = files.map((file) => {
      const [target, before] = [pathOf(file), present.get(pathOf(file))];
      if (before?.text !== file.text) schemas.set(target, { ...file, path: target });
      const hint = "Choose another place with --as, such as --as vendor/api.yaml, or pass --force to replace it.";
      if (!isInSchemasFolder(project, target))
        return failure(error(file.path, `its copy, ${target}, would be outside the schemas folder`));
      const isFree = !before || before.text === file.text || replaced.has(target) || options.force;
      return isFree ? outcome(target) : failure(error(target, "another schema has this name", hint));
    });
    return andThen(collect(checked), (paths) =>
      outcome({
        path: main,
        paths: new Set(paths),
        schemas,
        earlier,
        isKnown: earlier !== undefined || present.has(main),
      }),
    );
  });
}
