import { type Diagnostic, error } from "../model/diagnostics.ts";
import { NATIVE_FORMATS, type Settings } from "../model/settings.ts";
import { itemsOf, type JsonNode, keyPlace, member, membersOf, stringOf } from "../schema/text/json-node.ts";

/** The config's keys that hold more than one value. */
export const LIST_SHAPES = { include: "strings", rename: "object", formats: "strings" } as const;

const TYPE_NAME = String.raw`^\p{L}[\p{L}\p{N}\p{M}_]*$`;

export const LIST_SCHEMAS: Readonly<Record<keyof typeof LIST_SHAPES, object>> = {
  include: {
    description: "The models and operations to generate, with all that they refer to; * stands for any text",
    type: "array",
    items: { type: "string" },
  },
  rename: {
    description: "Your own names for types, by the names that they would have had",
    type: "object",
    additionalProperties: { type: "string", pattern: TYPE_NAME },
  },
  formats: { description: "The formats that get a native type", type: "array", items: { enum: NATIVE_FORMATS } },
};

export function readLists(
  root: JsonNode | undefined,
  report: (diagnostic: Diagnostic) => void,
): Pick<Settings, keyof typeof LIST_SHAPES | "placeOf"> {
  const formats = (itemsOf(member(root, "formats")) ?? []).flatMap((node) => {
    const format = NATIVE_FORMATS.find((each) => each === node.value);
    if (!format) report(error(node, `"formats" takes ${NATIVE_FORMATS.join(" and ")}`));
    return format ?? [];
  });
  const entries = itemsOf(member(root, "include"));
  const renames = membersOf(member(root, "rename"));
  for (const [from, node] of renames ?? []) {
    if (new RegExp(TYPE_NAME, "u").test(stringOf(node) ?? "")) continue;
    report(error(node, `the new name of "${from}" must be a letter, and then letters, digits or _`));
  }
  return {
    formats,
    include: entries?.flatMap((node) => stringOf(node) ?? []),
    rename: Object.fromEntries(Array.from(renames ?? [], ([from, node]) => [from, String(node.value)])),
    placeOf: ({ list, text }) => {
      const node = list === "include" ? entries?.find(({ value }) => value === text) : renames?.get(text);
      return node && keyPlace(node);
    },
  };
}
