import type { Entry, FieldSpec } from "../edits/entry.ts";
import type { SchemaSet } from "../edits/schema/schema-set.ts";
import { andThen, collect, error, failure, type Outcome, outcome } from "../model/diagnostics.ts";
import { readFieldLine, readFieldLines } from "./field-lines.ts";
import { partsOf, unknownModels } from "./known-types.ts";
import { samplesIn } from "./pasted-json.ts";
import { suggestTypeIn } from "./suggest-type.ts";

/** The entries for `new-model NAME FIELD…` or `edit-model NAME FIELD…`. A new name with a type is a shared type. */
export function entriesOfArguments(
  set: SchemaSet,
  name: string,
  texts: readonly string[],
  isNew: boolean,
): Outcome<Entry[]> {
  if (isNew && name.includes(":")) return sharedType(set, name, texts);
  // Read as fields, its values would become constants.
  if (texts.some(samplesIn)) {
    return failure(
      error(undefined, "JSON is a sample, not a field", "Give it in a file with --from FILE, or with --from -."),
    );
  }
  const lines = texts.flatMap((text) => readFieldLines(set, text));
  const read = lines.map((line) =>
    line.ok
      ? outcome(withType(set, line.field))
      : failure(error(undefined, `in the field ${line.text}: ${line.problem}`)),
  );
  return andThen(collect(read), (fields) =>
    outcome([isNew ? { name, fields } : { model: name, edits: fields.map((add) => ({ add })) }]),
  );
}

/** A name alone is an optional field of the type that it suggests, as far as that needs no more questions. */
function withType(set: SchemaSet, field: FieldSpec): FieldSpec {
  if (field.type !== undefined) return field;
  const type = suggestTypeIn(set, field.name);
  if (type === "enum") return { ...field, type: "string" };
  return { ...field, type: unknownModels(set, type).length > 0 ? "array" : type };
}

function sharedType(set: SchemaSet, text: string, fields: readonly string[]): Outcome<Entry[]> {
  const line = readFieldLine(set, text);
  if (!line.ok) return failure(error(undefined, `in ${text}: ${line.problem}`));
  const { name, type, values, nullable } = line.field;
  const kind = partsOf(type)[0]?.kind;
  if (fields.length > 0 || (kind !== "enum" && kind !== "union")) {
    return failure(error(undefined, "the model's name comes before its fields", `As in: new-model wish ${text}`));
  }
  return outcome([{ name, type: nullable ? `${type} | null` : type, ...(values && { values }) }]);
}
