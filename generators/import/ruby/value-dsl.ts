import type { CallChecker, DslClass, DslProperty } from "./dsl.ts";
import type { Argument, Call } from "./parse-ruby.ts";

/** The value-object DSL: `model "Lamp" do property "label", type: "NSString *" end`. */

export const VERBATIM_CALLS = ["headers", "enums"] as const;
const KEYWORDS = ["type", "default", "getter", "comment"];

export type Verbatim = Partial<Record<(typeof VERBATIM_CALLS)[number], string>>;

/** Adds the text of a `headers` or `enums` call. Gives false for any other call. */
export function readVerbatim(checker: CallChecker, call: Call, verbatim: Verbatim): boolean {
  const key = VERBATIM_CALLS.find((name) => name === call.name);
  const text = key && checker.soleText(call)?.trimEnd();
  if (key && text) verbatim[key] = verbatim[key] ? `${verbatim[key]}\n${text}` : text;
  return key !== undefined;
}

export function readModel(checker: CallChecker, call: Call): DslClass | undefined {
  checker.limit(call, 1, "block");
  const name = checker.identifier(call.arguments[0], call);
  const options: Verbatim = {};
  const properties = (call.block ?? []).flatMap((inner) => {
    if (inner.name === "property") return readProperty(checker, inner) ?? [];
    if (!readVerbatim(checker, inner, options))
      checker.unknown("call", inner.name, inner.place, ["property", ...VERBATIM_CALLS]);
    return [];
  });
  return name === undefined ? undefined : { name, place: call.place, options, properties };
}

function readProperty(checker: CallChecker, call: Call): DslProperty | undefined {
  checker.limit(call, 1, "keywords");
  const name = checker.identifier(call.arguments[0], call);
  const given = new Map<string, string | undefined>();
  for (const { name: key, value } of call.keywords) {
    if (!KEYWORDS.includes(key.text)) checker.unknown("option", key.text, key.place, KEYWORDS);
    else given.set(key.text, key.text === "default" ? expressionOf(checker, value, call) : checker.text(value, call));
  }
  if (!given.has("type")) checker.fail(call.place, "the property has no type", 'Add one, such as type: "NSString *".');
  const type = given.get("type");
  if (name === undefined || type === undefined) return undefined;
  const options = {
    default: given.get("default") ?? emptyCollection(type),
    getter: given.get("getter"),
    comment: given.get("comment"),
    ownership: isCopied(type) ? ("copy" as const) : undefined,
  };
  return { name, place: call.place, type, options };
}

function expressionOf(checker: CallChecker, value: Argument, call: Call): string | undefined {
  if (value.kind === "boolean") return value.text === "true" ? "YES" : "NO";
  if (value.kind === "nil") return undefined;
  return value.kind === "number" ? value.text : checker.text(value, call);
}

/** The DSL copies every `NS…` object, but a plain `NSObject` would raise. */
function isCopied(type: string): boolean {
  return /^\s*NS(?!Object\b)\w+.*\*\s*$/.test(type);
}

function emptyCollection(type: string): string | undefined {
  if (/^\s*NSArray\b/.test(type)) return "@[]";
  return /^\s*NSDictionary\b/.test(type) ? "@{}" : undefined;
}
