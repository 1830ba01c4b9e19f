import { NATIVE_FORMATS } from "../model/settings.ts";
import type { OptionSpec, Target } from "../targets/target.ts";
import { CONFIG_OPTIONS, optionsOf } from "./config.ts";

/** The JSON Schema by which editors complete and check the config file. */
export function configJsonSchema(targets: readonly Target[]): object {
  const byTarget = targets.map((target) => [
    target.name,
    { description: target.title, ...objectOf(optionsOf(target)) },
  ]);
  const targetsSchema = { description: "The languages to render", ...objectOf({}, Object.fromEntries(byTarget)) };
  const formats = { description: "The formats that get a native type", type: "array", items: { enum: NATIVE_FORMATS } };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Modelwright config",
    ...objectOf(CONFIG_OPTIONS, { formats, targets: targetsSchema }),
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
