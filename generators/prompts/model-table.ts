import { adtIn, variantName } from "../edits/apply/variant-edits.ts";
import { casesOf, type FieldSpec } from "../edits/entry.ts";
import { describeRuleSpec } from "../edits/rules/read-rules.ts";
import { readCases } from "../edits/schema/cases.ts";
import { describeField, describeOptions } from "../edits/schema/describe.ts";
import { ancestorsOf, ownFields, requirements } from "../edits/schema/layout.ts";
import type { SchemaSet } from "../edits/schema/schema-set.ts";
import { isModel, shapeOf } from "../edits/schema/shape.ts";
import type { Spot } from "../edits/text/spot.ts";
import { printType } from "../model/type-expression.ts";
import { fit, type Screen } from "./screen.ts";

type Page = Pick<Screen, "colors" | "clean" | "width">;

interface Row {
  readonly field: FieldSpec;
  readonly ancestor?: string;
}

export function typeText({ type, nullable, objc }: FieldSpec): string {
  return (type ?? objc?.type ?? "any") + (nullable ? " | null" : "");
}

/** A model and its fields. With `limit`, only the last so many. */
export function modelTable(set: SchemaSet, spot: Spot, title: string, screen: Page, limit = Infinity): string {
  const { colors, clean, width } = screen;
  const { extends: parent, ...options } = describeOptions(set, spot);
  const description = [...describeRuleSpec(options), options.description].filter(Boolean).join(" · ");
  const heading = clean(title + (parent ? ` extends ${parent}` : ""));
  const about =
    description && width - heading.length > 16 ? fit(`  ${clean(description)}`, width - heading.length - 3) : "";
  const all = rowsOf(set, spot);
  const rows = all.slice(Math.max(0, all.length - limit));
  const remark =
    all.length === 0 ? withoutFields(set, spot) : rows.length < all.length && `… ${all.length - rows.length} more`;
  const lines = [...(remark ? [colors.dim(fit(clean(remark), width - 5))] : []), ...formatRows(screen, rows)];
  return `  ${colors.bold(heading)}${colors.dim(about)}\n${lines.map((line) => `    ${line}\n`).join("")}`;
}

function formatRows({ colors, clean, width }: Page, rows: readonly Row[]): string[] {
  const cells = rows.map((row) => ({ row, name: clean(row.field.name), type: clean(typeText(row.field)) }));
  const widest = (column: "name" | "type"): number =>
    Math.min(Math.floor(width * 0.35), Math.max(...cells.map((cell) => cell[column].length)));
  const [nameWidth, typeWidth] = [widest("name"), widest("type")];
  return cells.map(({ row, name, type }) => {
    const notes = fit(clean(notesOf(row)), width - nameWidth - typeWidth - 9);
    const nameCell = `${fit(name, nameWidth).padEnd(nameWidth)}  `;
    const typeCell = notes ? `${fit(type, typeWidth).padEnd(typeWidth)}  ` : fit(type, width - nameWidth - 7);
    return (row.ancestor ? colors.dim(nameCell + typeCell) : nameCell + colors.cyan(typeCell)) + colors.dim(notes);
  });
}

function rowsOf(set: SchemaSet, spot: Spot): Row[] {
  const rows = new Map<string, Row>();
  for (const ancestor of ancestorsOf(set, spot).reverse()) {
    for (const each of ownFields(ancestor)) {
      const field = describeField(set, ancestor, each);
      const required = field.required || requirements(spot, field.name).length > 0;
      rows.set(field.name, { field: { ...field, required }, ancestor: set.nameOf(ancestor) });
    }
  }
  for (const each of ownFields(spot)) rows.set(String(each.key), { field: describeField(set, spot, each) });
  return [...rows.values()];
}

function withoutFields(set: SchemaSet, spot: Spot): string {
  const shape = shapeOf(set, spot);
  if (isModel(set, spot)) return "no fields yet";
  if (shape.kind === "enum")
    return `enum: ${readCases(shape.spot)
      .map(({ name, value }) => name ?? value)
      .join(", ")}`;
  return shape.kind === "union" ? adtIn(set, shape).variants.map(variantName).join(" | ") : printType(shape);
}

function notesOf({ field, ancestor }: Row): string {
  const cases = casesOf(field.values ?? []).map(({ name, value }) => name ?? value);
  const notes = [
    ancestor && `inherited from ${ancestor}`,
    field.required && "required",
    field.deprecated && "deprecated",
    field.default !== undefined && `default ${JSON.stringify(field.default)}`,
    ...describeRuleSpec(field),
    field.objc?.name && `as ${field.objc.name}`,
    field.merge && `merge: ${field.merge}`,
    cases.length > 0 && `(${cases.join(", ")})`,
    field.fields && `{${field.fields.map(({ name }) => name).join(", ")}}`,
    field.description,
  ];
  return notes.filter(Boolean).join(" · ");
}
