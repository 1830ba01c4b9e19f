import type { CallChecker, DslClass, DslProperty } from "./dsl.ts";
import type { Argument, Call } from "./parse-ruby.ts";

/** objc-shorthand: `objc_class :LampCell do lamp :Lamp, :did_set end`. */

type Options = DslProperty["options"];

const SYMBOL_TYPES = new Map([
  ["int", "NSInteger"],
  ["uint", "NSUInteger"],
  ["str", "NSString *"],
  ["bool", "BOOL"],
  ["id", "id"],
  ["Class", "Class"],
]);

const OPTIONS = new Map<string, Options>([
  ["retain", { ownership: "strong" }],
  ["copy", { ownership: "copy" }],
  ["assign", { ownership: "assign" }],
  ["ro", { readonly: true }],
  ["object", { object: true }],
  ["atomic", { atomic: true }],
  ["outlet", { outlet: true }],
  ["will_set", { willSet: true }],
  ["did_set", { didSet: true }],
  ["will_get", { willGet: true }],
]);

/** Ruby's own methods, which would otherwise pass for properties. */
const KERNEL_METHODS = new Set([
  "require",
  "require_relative",
  "load",
  "eval",
  "system",
  "exec",
  "puts",
  "print",
  "raise",
]);

export function readObjcClass(checker: CallChecker, call: Call): DslClass | undefined {
  checker.limit(call, 1, "block");
  const name = checker.identifier(call.arguments[0], call);
  const calls = call.block ?? [];
  const textsOf = (word: string): string[] | undefined => {
    const texts = calls.filter((each) => each.name === word).flatMap((each) => checker.soleText(each) ?? []);
    return texts.length > 0 ? texts : undefined;
  };
  const options = {
    mutable: true,
    superclass: textsOf("subclass_of")?.at(-1),
    frameworks: textsOf("framework"),
    imports: textsOf("import"),
  };
  const properties = calls
    .filter((each) => !["subclass_of", "framework", "import"].includes(each.name))
    .flatMap((each) => readIvar(checker, each) ?? []);
  return name === undefined ? undefined : { name, place: call.place, options, properties };
}

function readIvar(checker: CallChecker, call: Call): DslProperty | undefined {
  if (KERNEL_METHODS.has(call.name) || !/^[\p{L}\p{N}_]+$/u.test(call.name)) {
    return checker.fail(
      call.place,
      `"${call.name}" is not part of the DSL`,
      `For a property, write ivar :${call.name}.`,
    );
  }
  checker.limit(call, call.arguments.length);
  const rest = [...call.arguments];
  const name = call.name === "ivar" ? checker.identifier(rest.shift(), call) : call.name;
  const [first] = rest;
  const hasType = first && first.kind !== "call" && !(first.kind === "symbol" && OPTIONS.has(first.text));
  const type = hasType ? typeOf(checker, rest.shift(), call) : "id";
  const options: Options = Object.assign({}, ...rest.map((option) => readOption(checker, option, call)));
  return name === undefined || type === undefined ? undefined : { name, place: call.place, type, options };
}

function typeOf(checker: CallChecker, argument: Argument | undefined, call: Call): string | undefined {
  if (argument?.kind === "nil") return "id";
  if (argument?.kind !== "symbol") return checker.text(argument, call);
  return SYMBOL_TYPES.get(argument.text) ?? `${argument.text} *`;
}

function readOption(checker: CallChecker, option: Argument, call: Call): Options | undefined {
  if (option.kind === "call" && option.name === "getter") return { getter: checker.soleText(option) };
  const text = option.kind === "call" ? option.name : checker.text(option, call);
  if (text === undefined) return undefined;
  const known = option.kind === "symbol" ? OPTIONS.get(text) : undefined;
  return known ?? checker.unknown("option", text, option.place, [...OPTIONS.keys(), "getter"]);
}
