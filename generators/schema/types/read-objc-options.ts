import {
  OBJC_FIELD_OPTIONS,
  OBJC_MODEL_OPTIONS,
  type ObjcFieldOptions,
  type ObjcModelOptions,
} from "../../model/objc-options.ts";
import { checkOptions } from "../text/check-options.ts";
import type { JsonNode } from "../text/json-node.ts";
import type { Reader } from "./reading.ts";

const NONE = {};

// An inline object is a field and a model at once, so its `x-objc` may hold the options of both.
const SHAPES = { ...OBJC_MODEL_OPTIONS, ...OBJC_FIELD_OPTIONS };

export function readObjcFieldOptions(reader: Reader, node: JsonNode | undefined): ObjcFieldOptions {
  return node ? pick(reader, node, Object.keys(OBJC_FIELD_OPTIONS)) : NONE;
}

export function readObjcModelOptions(reader: Reader, node: JsonNode | undefined): ObjcModelOptions {
  if (!node) return NONE;
  const isField = node.parent?.parent?.key === "properties";
  const keys = Object.keys(OBJC_MODEL_OPTIONS).filter((key) => !(isField && key === "name"));
  return pick(reader, node, keys);
}

function pick(reader: Reader, node: JsonNode, keys: readonly string[]): object {
  const options = checkOptions(node, SHAPES, "x-objc", (diagnostic) => reader.report(diagnostic));
  return Object.fromEntries(Object.entries(options).filter(([key]) => keys.includes(key)));
}
