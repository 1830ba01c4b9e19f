import { didYouMean } from "../../model/suggest.ts";
import { asSpelt } from "../../schema/types/spelt-strings.ts";
import type { CaseValue, EditKinds, InField } from "../entry.ts";
import { type PlacedCase, readCases } from "../schema/cases.ts";
import { usesOf } from "../schema/references.ts";
import { partsOfKind, shapeOf } from "../schema/shape.ts";
import { writeCases } from "../schema/write-cases.ts";
import type { Spot } from "../text/spot.ts";
import type { Blame, Context } from "./context.ts";
import { findField } from "./field-edits.ts";
import { dropUnfitOptions } from "./finish-field.ts";
import { checkedCases } from "./read-type.ts";

/** The field that an edit of cases or variants names, or with none the edited schema itself. */
export function subjectOf(context: Context, model: Spot, spec: InField): Spot {
  return spec.field === undefined ? model : findField(context, model, spec.field, [spec, "field"]);
}

class Cases {
  readonly list: PlacedCase[];
  private readonly schema: Spot;
  /** The schemas whose `default` may name a case. */
  private readonly users: Spot[];

  constructor(
    private readonly context: Context,
    model: Spot,
    private readonly spec: InField,
  ) {
    const { set } = context;
    const subject = subjectOf(context, model, spec);
    const [enumeration] = partsOfKind(set, shapeOf(set, subject), "enum");
    const problem = spec.field === undefined ? '"field" must name the enum' : `"${spec.field}" holds no enum`;
    this.schema = enumeration?.spot ?? context.refuse([spec, "field"], problem);
    this.list = readCases(this.schema);
    this.users = [subject, this.schema, ...usesOf(set, this.schema).map(({ reference }) => reference.parent)];
  }

  /** By value, or else by name. */
  find(wanted: CaseValue, key: string): PlacedCase {
    const found = this.list.find(({ value }) => value === wanted) ?? this.list.find(({ name }) => name === wanted);
    const words = this.list.map(({ name, value }) => (typeof value === "string" ? value : (name ?? String(value))));
    const hint = didYouMean(String(wanted), words) ?? `Its cases are ${words.join(", ")}.`;
    return found ?? this.context.refuse([this.spec, key], `the enum has no case ${JSON.stringify(wanted)}`, hint);
  }

  replace(old: PlacedCase, changed: PlacedCase, key: string): void {
    for (const user of this.users) {
      for (const spot of [user.at("default"), ...user.at("default").children]) {
        if (spot.node && [spot.value, asSpelt(spot.node).value].includes(old.value)) spot.set(changed.value);
      }
    }
    this.write(this.list.with(this.list.indexOf(old), changed), key);
  }

  write(cases: PlacedCase[], key: string): void {
    const blame: Blame = [this.spec, key];
    writeCases(this.schema, checkedCases(this.context, cases, blame));
    for (const user of this.users) dropUnfitOptions(this.context, user, blame);
  }
}

export function addCase(context: Context, model: Spot, spec: EditKinds["addCase"]): void {
  const cases = new Cases(context, model, spec);
  const { value, name, description, before, after } = spec;
  if (before !== undefined && after !== undefined)
    context.refuse([spec, "after"], 'give "before" or "after", not both');
  let index = cases.list.length;
  if (before !== undefined) index = cases.list.indexOf(cases.find(before, "before"));
  if (after !== undefined) index = cases.list.indexOf(cases.find(after, "after")) + 1;
  cases.write(cases.list.toSpliced(index, 0, { value, name, description }), "value");
}

/** Changes the word that the case is known by: a string enum's value, or an integer enum's name. */
export function renameCase(context: Context, model: Spot, spec: EditKinds["renameCase"]): void {
  const cases = new Cases(context, model, spec);
  const old = cases.find(spec.from, "from");
  const isValue = typeof old.value === "string" && old.value === spec.from;
  cases.replace(old, isValue ? { ...old, value: spec.to } : { ...old, name: spec.to }, "to");
}

export function changeCase(context: Context, model: Spot, spec: EditKinds["changeCase"]): void {
  const cases = new Cases(context, model, spec);
  const old = cases.find(spec.case, "case");
  const { value = old.value, name = old.name, description = old.description } = spec;
  cases.replace(old, { ...old, value, name: name ?? undefined, description: description ?? undefined }, "value");
}

export function removeCase(context: Context, model: Spot, spec: EditKinds["removeCase"]): void {
  const cases = new Cases(context, model, spec);
  cases.write(cases.list.toSpliced(cases.list.indexOf(cases.find(spec.case, "case")), 1), "case");
}
