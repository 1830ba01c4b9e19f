import type { Json } from "../../model/graph.ts";

/** A type expression, and the Objective-C type to store it in where that is not the usual one. */
export interface SchemaForm {
  readonly type: string;
  readonly storage?: string;
}

const ORDINARY = new Map([
  ["NSString *", "string"],
  ["NSDate *", "date-time"],
  ["NSURL *", "uri"],
  ["BOOL", "boolean"],
  ["NSInteger", "integer"],
  ["double", "number"],
]);

const STORED: readonly (readonly [RegExp, string])[] = [
  [/^(?:NSUInteger|u?int(?:8|16|32|64)_t|(?:unsigned )?(?:int|short|long|long long))$/, "integer"],
  [/^(?:float|CGFloat|NSTimeInterval|NSNumber \*)$/, "number"],
];

const COLLECTIONS = new Map([
  ["NSArray", "array"],
  ["NSSet", "set"],
  ["NSDictionary", "map"],
]);

/** `NSString*` and `NSString  *` are both `NSString *`. */
export function tidyType(type: string): string {
  return type
    .trim()
    .replace(/\s+/g, " ")
    .replace(/(?<=[\w>]) ?\*/g, " *");
}

/** Nothing for a type that JSON cannot hold. `modelFor` gives a class's name in a type expression, if it is a model's. */
export function schemaFormOf(
  type: string,
  modelFor: (className: string) => string | undefined,
): SchemaForm | undefined {
  const stored = STORED.find(([pattern]) => pattern.test(type));
  if (stored) return { type: stored[1], storage: type };
  const expression = expressionOf(type, modelFor);
  return expression === undefined ? undefined : { type: expression };
}

function expressionOf(type: string, modelFor: (className: string) => string | undefined): string | undefined {
  const [, className = "", parameters] = /^(\w+) ?(?:<(.+)>)? \*$/.exec(type) ?? [];
  const collection = COLLECTIONS.get(className);
  if (!collection) return ORDINARY.get(type) ?? (className && !parameters ? modelFor(className) : undefined);
  if (parameters === undefined) return collection;
  const itemType = collection === "map" ? /^ ?NSString \* ?,(.+)$/.exec(parameters)?.[1] : parameters;
  const item = itemType?.trim() === "NSNumber *" ? "number" : itemType && expressionOf(itemType.trim(), modelFor);
  return item ? `${collection}<${item}>` : undefined;
}

/** The JSON value of an Objective-C expression that is a plain literal of the type; nothing for any other. */
export function literalValue(expression: string, type: string): Json | undefined {
  if (type === "boolean")
    return /^(?:YES|NO|true|false)$/.test(expression) ? /^(?:YES|true)$/.test(expression) : undefined;
  if (type === "string") return /^@"([^"\\]*)"$/.exec(expression)?.[1];
  if (type.startsWith("array")) return expression === "@[]" ? [] : undefined;
  if (type.startsWith("map")) return expression === "@{}" ? {} : undefined;
  const digits = /^@?(-?(?:0|[1-9]\d{0,14})(\.\d+)?)$/.exec(expression);
  return digits && (type === "number" || (type === "integer" && !digits[2])) ? Number(digits[1]) : undefined;
}
