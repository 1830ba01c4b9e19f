import * as v from "valibot";

/** One rule of the answers format, as a validator and as JSON Schema, so that the two cannot drift apart. */
export interface Form {
  readonly check: v.GenericSchema;
  readonly json: object;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export const TEXT: Form = { check: v.string("text"), json: { type: "string" } };
export const WORD: Form = {
  check: v.pipe(v.string("text"), v.minLength(1, "some text")),
  json: { type: "string", minLength: 1 },
};
export const FLAG: Form = { check: v.boolean("true or false"), json: { type: "boolean" } };
export const ANYTHING: Form = { check: v.unknown(), json: {} };

export const NUMBER: Form = { check: v.pipe(v.number("a number"), v.finite("a number")), json: { type: "number" } };

export function integer(expected: string, minimum = Number.MIN_SAFE_INTEGER): Form {
  return {
    check: v.pipe(v.number(expected), v.safeInteger(expected), v.minValue(minimum, expected)),
    json: { type: "integer", minimum, maximum: Number.MAX_SAFE_INTEGER },
  };
}

export function oneOf(options: readonly (string | true)[]): Form {
  const expected = options.map((option) => JSON.stringify(option)).join(" or ");
  return { check: v.custom((value) => options.some((option) => option === value), expected), json: { enum: options } };
}

export function listOf({ check, json }: Form): Form {
  return { check: v.array(check, "a list"), json: { type: "array", items: json } };
}

export function mapOf({ check, json }: Form): Form {
  return {
    check: v.lazy((value) => v.object(Object.fromEntries(Object.keys(value ?? {}).map((key) => [key, check])))),
    json: { type: "object", additionalProperties: json },
  };
}

export function described(description: string, { check, json }: Form): Form {
  return { check, json: { description, ...json } };
}

export function orNull({ check, json }: Form): Form {
  const { description, ...rest } = json as { description?: string };
  return { check: v.nullable(check), json: { description, anyOf: [rest, { type: "null" }] } };
}

/** `choose` says which option a value is meant as, so that the mistake reported is the one that was made. */
export function either(options: readonly Form[], choose: (value: unknown) => Form): Form {
  return { check: v.lazy((value) => choose(value).check), json: { anyOf: options.map(({ json }) => json) } };
}

export type Members<T> = { readonly [Key in keyof T]-?: Form };

/** An issue about a key has the keys that are allowed as its message. */
export function object<T>(members: Members<T>, required: readonly (keyof T & string)[] = []): Form {
  const forms: [string, Form][] = Object.entries(members);
  const isRequired = (key: string): boolean => required.some((each) => each === key);
  const checks = forms.map(([key, { check }]) => [key, isRequired(key) ? check : v.optional(check)]);
  const strict = v.strictObject(
    Object.assign(Object.create(null), Object.fromEntries(checks)),
    Object.keys(members).join(" "),
  );
  const properties = Object.fromEntries(forms.map(([key, { json }]) => [key, json]));
  return {
    check: v.lazy((value) => (isRecord(value) ? strict : v.never("keys and values"))),
    json: { type: "object", properties, required, additionalProperties: false },
  };
}

export function withOneKey({ check, json }: Form, expected: string): Form {
  const isSingle = (value: unknown): boolean => !isRecord(value) || Object.keys(value).length === 1;
  return {
    check: v.lazy((value) => (isSingle(value) ? check : v.never(expected))),
    json: { ...json, minProperties: 1, maxProperties: 1 },
  };
}

/** Adds forms that are spelled out before the validator runs, so that only editors need to know them. */
export function withShorthands({ check, json }: Form, ...shorthands: readonly object[]): Form {
  return { check, json: { anyOf: [json, ...shorthands] } };
}

/** Stands for a form that contains itself. */
export function definition(name: string, form: () => Form): Form {
  return { check: v.lazy(() => form().check), json: { $ref: `#/definitions/${name}` } };
}

export function clearable<T>(members: Members<T>): Members<T> {
  return Object.fromEntries(Object.entries<Form>(members).map(([key, form]) => [key, orNull(form)])) as Members<T>;
}
