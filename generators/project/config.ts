import { type Diagnostic, error, type Outcome, outcome } from "../model/diagnostics.ts";
import { DEFAULT_SETTINGS, type Settings } from "../model/settings.ts";
import { checkOptions, type Shape } from "../schema/text/check-options.ts";
import { type JsonNode, member, stringOf } from "../schema/text/json-node.ts";
import type { OptionSpec, Target, TargetOptions } from "../targets/target.ts";
import { LIST_SHAPES, readLists } from "./config-lists.ts";

export const CONFIG_FILE = "modelwright.config.json";

export interface Config {
  readonly schemas: string;
  /** The dialect in which new schemas are written. */
  readonly dialect: "standard" | "plank";
  readonly templates: string | undefined;
  readonly settings: Settings;
  /** Every known target, whether or not it is switched on. */
  readonly targets: readonly TargetConfig[];
}

export interface TargetConfig {
  readonly target: Target;
  readonly enabled: boolean;
  readonly out: string;
  readonly options: TargetOptions;
}

export const CONFIG_OPTIONS: Readonly<Record<string, OptionSpec>> = {
  schemas: { description: "The folder that holds the schemas", type: "path", default: "schemas" },
  dialect: { description: "The dialect of new schemas", type: ["standard", "plank"], default: "standard" },
  templates: { description: "A folder of templates that override the built-in ones, file by file", type: "path" },
  names: {
    description: "What a definition is named after: its title if it has one, or always its key",
    type: ["titles", "keys"],
    default: DEFAULT_SETTINGS.names,
    recommended: "keys",
  },
  unknownKeys: {
    description: "Whether a model keeps the keys that its schema does not declare, and writes them back",
    type: ["drop", "keep"],
    default: DEFAULT_SETTINGS.unknownKeys,
    recommended: "keep",
  },
  coerce: {
    description: 'Lets lenient parsing take 123 for a string, and "48.85" for a number',
    type: "boolean",
    default: DEFAULT_SETTINGS.coerce,
  },
  rules: {
    description: "Makes strict parsing enforce rules such as minimum and pattern",
    type: "boolean",
    default: DEFAULT_SETTINGS.rules,
    recommended: true,
  },
  $schema: { description: "Lets an editor complete this file", type: "string" },
};

export function optionsOf(target: Target): Readonly<Record<string, OptionSpec>> {
  const description = `The folder that the ${target.title} files go to`;
  return { out: { description, type: "path", default: `generated/${target.name}` }, ...target.options };
}

/** With no file, gives the defaults. */
export function readConfig(root: JsonNode | undefined, targets: readonly Target[]): Outcome<Config> {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const options = readOptions(root, CONFIG_OPTIONS, "the config", report, { targets: "object", ...LIST_SHAPES });
  const listed = options.targets === undefined ? undefined : member(root, "targets");
  const shapes = Object.fromEntries(targets.map(({ name }) => [name, "object" as const]));
  const chosen = listed && checkOptions(listed, shapes, '"targets"', report);
  const config: Config = {
    schemas: String(options.schemas),
    dialect: options.dialect === "plank" ? "plank" : "standard",
    templates: stringOf(member(root, "templates")),
    settings: {
      unknownKeys: options.unknownKeys === "keep" ? "keep" : "drop",
      coerce: options.coerce === true,
      rules: options.rules === true,
      names: options.names === "keys" ? "keys" : "titles",
      ...readLists(root, report),
    },
    targets: targets.map((target) => {
      const node = chosen?.[target.name] ? member(listed, target.name) : undefined;
      const { out, ...own } = readOptions(node, optionsOf(target), `"${target.name}"`, report);
      return { target, enabled: chosen ? node !== undefined : target.isDefault, out: String(out), options: own };
    }),
  };
  return outcome(config, diagnostics);
}

function readOptions(
  node: JsonNode | undefined,
  specs: Readonly<Record<string, OptionSpec>>,
  what: string,
  report: (diagnostic: Diagnostic) => void,
  otherShapes: Readonly<Record<string, Shape>> = {},
): TargetOptions {
  const entries = Object.entries(specs);
  const shapes = Object.fromEntries(entries.map(([key, { type }]) => [key, type === "path" ? "string" : type]));
  const given = node ? checkOptions(node, { ...shapes, ...otherShapes }, what, report) : {};
  for (const [key, spec] of entries) {
    const value = given[key];
    const wanted = typeof value === "string" ? unmetRule(spec, value) : undefined;
    if (wanted) report(error(member(node, key), `"${key}" must be ${wanted}`));
  }
  return { ...Object.fromEntries(entries.map(([key, spec]) => [key, spec.default])), ...(given as TargetOptions) };
}

/** What a string given for an option should have been, if it is not. */
export function unmetRule({ type, pattern }: OptionSpec, value: string): string | undefined {
  if (typeof type !== "string") return type.includes(value) ? undefined : `one of ${type.join(", ")}`;
  if (type === "path" && (value === "" || value.includes("\0"))) return "a path";
  return pattern && !pattern.regExp.test(value) ? pattern.means : undefined;
}
