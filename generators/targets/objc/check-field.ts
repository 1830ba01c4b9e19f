import { type Diagnostic, error, note, warning } from "../../model/diagnostics.ts";
import type { Field } from "../../model/graph.ts";
import { isIdentifier } from "../common/identifiers.ts";
import { isNumeric, type NativeType, nativeTypeOf, storedType } from "./native-types.ts";
import { C_KEYWORDS, CXX_KEYWORDS, INHERITED_MEMBERS } from "./reserved-words.ts";

const HOOKS = ["willSet", "didSet", "willGet"] as const;
const CLASSES: Readonly<Record<string, string>> = {
  string: "NSString",
  "date-time": "NSDate",
  uri: "NSURL",
  array: "NSArray",
  set: "NSSet",
  map: "NSDictionary",
};

export function checkField(field: Field, inMutableClass: boolean): Diagnostic[] {
  const native = nativeTypeOf(field);
  const hasJson = !inMutableClass && !field.objcOnly;
  const found = [
    ...checkNames(field, native),
    ...(native ? checkType(field, native, hasJson) : []),
    ...checkOwnership(field, native, hasJson),
    ...checkAccessors(field, inMutableClass),
  ];
  if (!field.objcOnly || inMutableClass) return found;
  return [
    ...found,
    note(field.place, `"${field.key}" has no JSON form, so dictionaries and other targets leave it out`),
  ];
}

function* checkNames({ objc, place, type }: Field, native: NativeType | undefined): Generator<Diagnostic> {
  const isString = native ? native.className === "NSString" : type.kind === "string";
  for (const option of ["name", "getter"] as const) {
    const name = objc[option];
    if (name === undefined) continue;
    if (!isIdentifier(name)) {
      yield error(place, `the objc ${option} "${name}" is not an identifier`);
    } else if (C_KEYWORDS.has(name)) {
      yield error(place, `the objc ${option} "${name}" is a reserved word`);
    } else if (INHERITED_MEMBERS.has(name) && !(name === "description" && isString)) {
      yield error(place, `the objc ${option} "${name}" would override a method that the class already has`);
    } else if (CXX_KEYWORDS.has(name)) {
      yield warning(place, `the objc ${option} "${name}" is a C++ keyword, so Objective-C++ cannot import the header`);
    }
  }
}

function* checkType(field: Field, native: NativeType, hasJson: boolean): Generator<Diagnostic> {
  const { place, objc } = field;
  const type = storedType(field);
  if (!/^[\p{L}_][\p{L}\p{N}_ ,<>()^*]*$/u.test(native.text)) {
    yield error(
      place,
      `"${objc.type}" is not an Objective-C type`,
      "Write it as in a cast: UIColor *, id<Foo>, CGRect.",
    );
  } else if (hasJson && isNumeric(type)) {
    if (native.kind === "value" || native.className === "NSNumber") return;
    yield error(place, `${native.text} cannot hold this field's JSON value`, "Use a C number type or NSNumber *.");
  } else if (hasJson) {
    const wanted = CLASSES[type.kind];
    // An object type with no star is a typedef, such as NSNotificationName.
    if (native.kind === "object" && (native.className ?? wanted) === wanted) return;
    const hint = `${wanted ? `Use ${wanted} *, or remove` : "Remove"} the schema type for a field with no JSON form.`;
    yield error(place, `${native.text} cannot hold this field's JSON value`, hint);
  }
}

function* checkOwnership(field: Field, native: NativeType | undefined, hasJson: boolean): Generator<Diagnostic> {
  const { place, objc } = field;
  const { ownership } = objc;
  const isObject = native ? native.kind === "object" || native.kind === "block" : !isNumeric(field.type);
  const hint = native && "If the type is one, say so with the objc option object.";
  if (objc.object !== undefined && !native) yield error(place, "the objc option object needs an objc type");
  if (objc.outlet && !isObject) yield error(place, "only an object can be an outlet", hint);
  if (!isObject && ownership && ownership !== "assign") yield error(place, `only an object can be ${ownership}`, hint);
  if (isObject && hasJson && (ownership === "weak" || ownership === "assign")) {
    yield error(place, `a field that is read from JSON cannot be ${ownership}, as nothing else holds its value`);
  }
  if (objc.default?.trim() === "") yield error(place, "the objc default is empty");
}

function* checkAccessors({ objc, place }: Field, inMutableClass: boolean): Generator<Diagnostic> {
  if (!inMutableClass) {
    for (const option of ([...HOOKS, "atomic", "outlet"] as const).filter((each) => objc[each])) {
      yield error(place, `${option} needs a mutable class`, "Set the model's objc option mutable.");
    }
    return;
  }
  for (const hook of HOOKS.filter((each) => objc[each])) {
    if (objc.atomic) yield error(place, `an atomic property cannot have ${hook}`, "Remove one of the two.");
    if (objc.readonly && hook !== "willGet") yield error(place, `a read-only property has no setter to call ${hook}`);
  }
}
