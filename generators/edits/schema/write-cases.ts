import { DESCRIPTION_COLUMN, NAME_COLUMNS, nameColumnIn } from "../../schema/spelling/values.ts";
import type { CaseSpec } from "../entry.ts";
import type { Members, Value } from "../text/print.ts";
import type { Spot } from "../text/spot.ts";
import { syncList } from "../text/sync-list.ts";
import { constantList, type PlacedCase, readCases } from "./cases.ts";
import type { Dialect } from "./file-index.ts";
import { setKeyword } from "./layout.ts";

const [NAMES] = NAME_COLUMNS;

function baseOf(cases: readonly CaseSpec[]): string {
  return typeof cases[0]?.value === "number" ? "integer" : "string";
}

function nameOf({ name, value }: CaseSpec): string {
  return name ?? String(value);
}

function itemOf(spec: CaseSpec, dialect: Dialect): Value {
  return dialect === "plank" ? { default: spec.value, description: nameOf(spec) } : spec.value;
}

export function enumKeywords(cases: readonly CaseSpec[], nullable: boolean, dialect: Dialect): Members {
  const isStandard = dialect === "standard";
  const hasNames = isStandard && cases.some((each) => nameOf(each) !== String(each.value));
  return {
    type: nullable ? [baseOf(cases), "null"] : baseOf(cases),
    enum: [...cases.map((each) => itemOf(each, dialect)), ...(nullable && isStandard ? [null] : [])],
    [NAMES]: hasNames ? cases.map(nameOf) : undefined,
    [DESCRIPTION_COLUMN]: cases.some((each) => each.description)
      ? cases.map((each) => each.description ?? "")
      : undefined,
  };
}

/** Makes an enum's cases these. One that stays keeps the name and description that are not given anew. */
export function replaceCases(schema: Spot, cases: readonly CaseSpec[]): void {
  const present = readCases(schema);
  writeCases(
    schema,
    cases.map((each) => ({ ...present.find(({ value }) => value === each.value), ...each })),
  );
}

/** Makes an enum's cases these. Null, and anything else in the list that is no case, stays. */
export function writeCases(schema: Spot, cases: readonly PlacedCase[]): void {
  const constants = constantList(schema);
  const list = constants ?? schema.at("enum");
  const present = readCases(schema);
  const wanted: (PlacedCase | number)[] = [...cases];
  for (const origin of list.children.keys()) {
    if (!present.some((each) => each.origin === origin))
      wanted.splice(origin === list.children.length - 1 ? wanted.length : origin, 0, origin);
  }
  const slots = wanted.map((each): Slot => {
    if (typeof each === "number") return { origin: each };
    return { origin: each.origin, spec: each, old: present.find(({ origin }) => origin === each.origin) };
  });
  if (constants) writeConstants(constants, slots);
  else writeEnum(schema, slots);
  for (const type of [schema.at("type"), ...schema.at("type").children]) {
    if (baseOf(cases) !== baseOf(present) && type.text === baseOf(present)) type.set(baseOf(cases));
  }
}

function writeConstants(list: Spot, slots: readonly Slot[]): void {
  syncList(
    list,
    slots.map(({ origin, spec }) => ({ origin, value: { const: spec?.value } })),
  );
  for (const [index, { spec, old }] of slots.entries()) {
    if (!spec) continue;
    list.at(index, "const").set(spec.value);
    if (spec.name !== old?.name) setKeyword(list.at(index), "title", spec.name ?? null);
    setKeyword(list.at(index), "description", spec.description ?? null);
  }
}

function writeEnum(schema: Spot, given: readonly Slot[]): void {
  const list = schema.at("enum");
  // Where Plank has a sentence in place of a name, that is the description, and it stays there.
  const slots = given.map((slot): Slot => {
    const { origin = -1, spec, old } = slot;
    const isInItem = old?.description !== undefined && old.description === list.at(origin, "description").text;
    return spec && isInItem && !spec.name ? { origin, spec: { value: spec.value, name: spec.description } } : slot;
  });
  const cases = slots.flatMap(({ spec }) => spec ?? []);
  const dialect = list.children.some((item) => item.at("default").exists) ? "plank" : "standard";
  syncList(
    list,
    slots.map(({ origin, spec }) => ({ origin, value: spec ? itemOf(spec, dialect) : null })),
  );
  for (const [index, { spec, old }] of slots.entries()) {
    if (!spec || (spec.value === old?.value && spec.name === old.name)) continue;
    const [value, name] = [list.at(index, "default"), list.at(index, "description")];
    (value.exists ? value : list.at(index)).set(spec.value);
    if (value.exists && (spec.name !== undefined || name.exists)) name.set(nameOf(spec));
  }
  const columns = enumKeywords(cases, false, dialect);
  writeColumn(schema, String(nameColumnIn(schema.node)?.key ?? NAMES), slots, columns[NAMES] !== undefined);
  writeColumn(schema, DESCRIPTION_COLUMN, slots, columns[DESCRIPTION_COLUMN] !== undefined);
}

/** An item of `enum`: a case, or with no `spec` something else that was there. */
interface Slot {
  readonly origin: number | undefined;
  readonly spec?: CaseSpec | undefined;
  /** What the case was before. */
  readonly old?: CaseSpec | undefined;
}

function writeColumn(schema: Spot, keyword: string, slots: readonly Slot[], isNeeded: boolean): void {
  const column = schema.at(keyword);
  const { length } = column.children;
  const last = slots.findLastIndex(({ origin = length, spec }) => spec || origin < length);
  const items = slots.slice(0, last + 1).map(({ origin = length, spec }) => {
    const text = spec && (keyword === DESCRIPTION_COLUMN ? spec.description : nameOf(spec));
    return { origin: origin < length ? origin : undefined, value: (spec ? text : column.at(origin).text) ?? "" };
  });
  if (Array.isArray(column.value)) {
    syncList(column, items);
    for (const [index, { value }] of items.entries()) column.at(index).set(value);
  } else if (isNeeded) {
    setKeyword(
      schema,
      keyword,
      items.map(({ value }) => value),
      ["enum", NAMES],
    );
  }
}
