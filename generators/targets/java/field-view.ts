import type { Field, Model, Type } from "../../model/graph.ts";
import { withRules } from "../../model/rules.ts";
import { lowerFirst, upperFirst } from "../../model/words.ts";
import { NamePool } from "../common/name-pool.ts";
import { codecOf, valueCodec } from "./codecs.ts";
import { inlineAnnotations } from "./decorations.ts";
import { defaultOf, traitsOf } from "./field-traits.ts";
import type { FileScope } from "./file-scope.ts";
import { EXTRAS_NAME, javaFieldNames, KEYWORDS } from "./member-names.ts";
import { ascii, javadoc, stringLiteral } from "./text.ts";
import { isMutable, needsLong, typeName } from "./types.ts";

/** Annotations end in a space, or are empty. */
export interface FieldView {
  readonly index: number;
  readonly variable: string;
  /** What follows `get` and `set`. */
  readonly accessor: string;
  readonly type: string;
  readonly doc: readonly string[];
  readonly isExtras: boolean;
  /** A Java superclass has its variable. */
  readonly isInherited: boolean;
  readonly nullability: string;
  readonly deprecation: string;
  readonly variableAnnotations: string;
  readonly getterAnnotations: string;
  readonly getterNullability: string;
  readonly getterValue: string;
  readonly builderValue: string;
  /** The call that describes it to the runtime. */
  readonly statement: string;
}

const ZEROS: Readonly<Record<string, string>> = { Boolean: "false", Integer: "0", Long: "0L", Double: "0.0" };

/** A variable would hide a package or a class of the same name. */
const PACKAGE_ROOTS = ["java", "android", "okhttp3"];

export function fieldViews(model: Model, scope: FileScope): FieldView[] {
  const { hosts, names, packageName, subclasses } = scope.context;
  const parent = subclasses.parentOf(model);
  const inheritedCount = parent ? hosts.fieldsOf(parent).length : 0;
  const fieldNames = javaFieldNames(model);
  const variables = new NamePool([...PACKAGE_ROOTS, packageName.split(".")[0] ?? ""]);
  const views = hosts.fieldsOf(model).map((field, index) => {
    const name = fieldNames.get(field.key) ?? field.key;
    const wanted = lowerFirst(name);
    const isUsable = /^[a-z]/.test(wanted) && !KEYWORDS.has(wanted) && !names.topLevel.has(wanted);
    const variable = ascii(variables.claim(isUsable ? wanted : `$${wanted}`));
    const naming = { index, variable, accessor: ascii(upperFirst(name)), isInherited: index < inheritedCount };
    return fieldView(field, naming, scope);
  });
  const extras = hosts.extrasOf(model);
  if (!extras) return views;
  const map: Type = { kind: "map", item: extras, layout: extras.layout };
  return [
    ...views,
    { ...extrasView(map, views.length, scope), isInherited: Boolean(parent && hosts.extrasOf(parent)) },
  ];
}

type Naming = Pick<FieldView, "index" | "variable" | "accessor" | "isInherited">;

function fieldView(field: Field, naming: Naming, scope: FileScope): FieldView {
  const { index, variable } = naming;
  const demands = { isWide: needsLong(field) };
  const type = typeName(field.type, scope, demands);
  const isNullable = !field.required || field.nullable;
  const zero = ZEROS[type];
  const preset = defaultOf(field, type, index);
  const stored = preset === undefined ? variable : `_bits[${index}] ? ${variable} : ${preset}`;
  const copied = copier(field.type, index);
  const decorations = scope.context.decorations.properties?.[field.key];
  const key = stringLiteral(field.key);
  const serializedName = scope.platform("com.google.gson.annotations.SerializedName");
  return {
    type,
    doc: javadoc(withRules(field)),
    isExtras: false,
    nullability: scope.nullability(isNullable),
    deprecation: field.deprecated ? "@Deprecated " : "",
    variableAnnotations: `@${serializedName}(${key}) ${inlineAnnotations(decorations?.variable)}`,
    getterAnnotations: inlineAnnotations(decorations?.getter),
    getterNullability: scope.nullability(isNullable && zero === undefined),
    getterValue: zero === undefined ? copied(stored) : `${variable} != null ? ${variable} : ${preset ?? zero}`,
    builderValue: copied(`state.get(${index})`),
    statement: `add(${key}, ${valueCodec(field.type, scope, demands)})${traitsOf(field, isNullable, scope)}`,
    ...naming,
  };
}

function extrasView(map: Type, index: number, scope: FileScope): Omit<FieldView, "isInherited"> {
  const type = typeName(map, scope);
  const copied = copier(map, index);
  return {
    index,
    variable: EXTRAS_NAME,
    accessor: upperFirst(EXTRAS_NAME),
    type,
    doc: javadoc("The keys that no field declares."),
    isExtras: true,
    nullability: scope.nullability(true),
    deprecation: "",
    variableAnnotations: "",
    getterAnnotations: "",
    getterNullability: scope.nullability(false),
    getterValue: copied(`${EXTRAS_NAME} != null ? ${EXTRAS_NAME} : $CODEC.defaultAt(${index}, "{}")`),
    builderValue: copied(`state.get(${index})`),
    statement: `addExtras(${codecOf(map, scope)})`,
  };
}

function copier(type: Type, index: number): (value: string) => string {
  return (value) => (isMutable(type) ? `$CODEC.copyAt(${index}, ${value})` : value);
}
