import type { OptionSpec, Target } from "../targets/target.ts";
import { CONFIG_OPTIONS, optionsOf } from "./config.ts";
import { LIST_SCHEMAS } from "./config-lists.ts";

/** The JSON Schema by which editors complete and check the config file. */
export function configJsonSchema(targets: readonly Target[]): object {
  const byTarget = targets.map((target) => [
    target.name,
    { description: target.title, ...objectOf(optionsOf(target)) },
  ]);
  const targetsSchema = { description: "The languages to render", ...objectOf({}, Object.fromEntries(byTarget)) };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Modelwright config",
    ...objectOf(CONFIG_OPTIONS, { ...LIST_SCHEMAS, targets: targetsSchema }),
  };
}

function objectOf(specs: Readonly<Record<string, OptionSpec>>, more: object = {}): object {
  const properties = Object.fromEntries(Object.entries(specs).map(([key, spec]) => [key, schemaOf(spec)]));
  return { type: "object", properties: { ...properties, ...more }, additionalProperties: false };
}

function schemaOf({ description, type, default: preset, pattern }: OptionSpec): object {
  if (typeof type !== "string") return { description, enum: type, default: preset };
  if (type === "path") return { description, type: "string", minLength: 1, default: preset };
  return { description, type, default: preset, pattern: pattern?.regExp.source };
}
