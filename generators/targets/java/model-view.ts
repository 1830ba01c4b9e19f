import type { Model } from "../../model/graph.ts";
import { rulesOf } from "./codecs.ts";
import { type FieldView, fieldViews } from "./field-view.ts";
import type { FileScope } from "./file-scope.ts";
import { choiceCall, type Description, inMethods, marksLiteral } from "./tables.ts";
import { ascii, stringLiteral } from "./text.ts";

export interface ModelView {
  readonly kind: "model";
  /** The generated class that it extends, or nothing. */
  readonly parent: string;
  /** From ` extends` or ` implements` on. */
  readonly supertypes: string;
  /** For its variables and inner constructors: `private `, or nothing where a subclass needs them. */
  readonly access: string;
  /** Whether the variable for kept JSON is `transient`. */
  readonly hidesSources: boolean;
  readonly typeIdentifier: string;
  readonly unknownValuesType: string;
  readonly violationsType: string;
  readonly fields: readonly FieldView[];
  readonly descriptions: readonly Description[];
}

export function modelView(model: Model, scope: FileScope): ModelView {
  const { decorations, subclasses, hasSetters, isFirstEdition } = scope.context;
  const fields = fieldViews(model, scope);
  const superclass = subclasses.parentOf(model);
  const parent = superclass ? scope.generated(superclass) : "";
  const base = decorations.class?.extends ? ` extends ${decorations.class.extends}` : "";
  const interfaces = [...(decorations.class?.implements ?? []), "PlankModelRuntime.Generated"];
  const json = isFirstEdition ? "" : scope.platform("com.google.gson.JsonElement");
  return {
    kind: "model",
    parent,
    supertypes: parent ? ` extends ${parent}` : ascii(`${base} implements ${interfaces.join(", ")}`),
    access: subclasses.isExtended(model) ? "" : "private ",
    // Room wants a column for every other variable, and Java's serialization must not lose this one.
    hidesSources: hasSetters && !interfaces.some((name) => /\bSerializable$/.test(name)),
    typeIdentifier: stringLiteral(model.typeIdentifier),
    unknownValuesType: json && `${scope.platform("java.util.Map")}<String, ${json}>`,
    violationsType: scope.violationsType(),
    fields,
    descriptions: inMethods([
      ...fields.map(({ statement }) => statement),
      ...logging(model, scope),
      ...(isFirstEdition ? [] : [...keysOf(model, scope), ...familyOf(model, scope)]),
    ]),
  };
}

function logging(model: Model, scope: FileScope): string[] {
  if (!scope.context.logsUnknownKeys) return [];
  const log = scope.platform("android.util.Log");
  return [`onUnknownKey(key -> ${log}.d("Plank", "Unmapped property for ${scope.nameOf(model)}: " + key))`];
}

/** What the runtime must know of the object as a whole. */
function keysOf({ keptKeys, marks, rules, closed }: Model, scope: FileScope): string[] {
  const { settings } = scope.context;
  const checks = rulesOf(rules, scope);
  return [
    ...keptKeys.map(({ key, required }) => `${required ? "requireKey" : "keepKey"}(${stringLiteral(key)})`),
    ...(settings.unknownKeys === "keep" ? ["keepAllKeys()"] : []),
    ...(settings.rules && closed ? ["forbidOtherKeys()"] : []),
    ...(checks ? [`check(${checks})`] : []),
    ...(marks.length > 0 ? [`mark(${marksLiteral(marks)})`] : []),
  ];
}

/** A descendant that is no subclass in Java is read as the nearest ancestor that is one, which keeps its keys. */
function familyOf(model: Model, scope: FileScope): string[] {
  if (!model.family) return [];
  const { models, choice } = model.family;
  const nearest = (each: Model): Model =>
    !each.parent || scope.context.subclasses.lineOf(each).includes(model) ? each : nearest(each.parent);
  const classes = models.map(nearest);
  return [
    ...classes.map((each) => `addToFamily(${each === model ? "this" : `${scope.generated(each)}.$CODEC`})`),
    choiceCall(choice, (index) => ({ index, keepsKeys: classes[index] !== models[index] })),
  ];
}
