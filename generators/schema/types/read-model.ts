import { note, warning } from "../../model/diagnostics.ts";
import type { Field, Layout, Model, Slot } from "../../model/graph.ts";
import { allFields, extrasOf, lineage } from "../../model/queries.ts";
import { didYouMean } from "../../model/suggest.ts";
import { isNamed } from "../files/recognise.ts";
import { statedIdentifier } from "../spelling/composition.ts";
import { itemsOf, type JsonNode, member, membersOf, stringOf } from "../text/json-node.ts";
import { rulesBeyond } from "./combine-rules.ts";
import { declaredAt } from "./declared.ts";
import { checkExtends, findParent, type Parent, refine } from "./inheritance.ts";
import { lastOf, titleOf, valuesOf } from "./keywords.ts";
import { addOptionalProperties, optionalLeaves, type Properties, propertiesOf } from "./properties.ts";
import { extraKeySchemas } from "./read-collection.ts";
import { readField } from "./read-field.ts";
import { type LayoutSchemas, patternSchemas, readLayout } from "./read-layout.ts";
import { readObjcModelOptions } from "./read-objc-options.ts";
import { statedRules } from "./read-rules.ts";
import { withoutRules } from "./read-slot.ts";
import { ANY, type Draft, type Reader, type Subject } from "./reading.ts";

/** An object with fields is a model. One with none is a map, unless it is plainly meant as an empty model. */
export function isModel({ leaves, origin: { node } }: Subject): boolean {
  const properties = valuesOf(leaves, "properties");
  if (properties.some((each) => membersOf(each)?.size) || lastOf(leaves, "extends")) return true;
  if (lastOf(leaves, "patternProperties")) return false;
  const rest = lastOf(leaves, "additionalProperties");
  if (rest && (rest.value === false || properties.length === 0)) return rest.value === false;
  return (
    leaves.some(({ parent }) => !parent) || (properties.length > 0 && (isNamed(node) || titleOf(node) !== undefined))
  );
}

/** Gives the model at once and its fields later, so that references may form cycles and long chains. */
export function readModel(reader: Reader, subject: Subject): Model {
  const { node } = subject.origin;
  const model: Draft<Model> = {
    kind: "model",
    parent: undefined,
    fields: [],
    refinements: [],
    typeIdentifier: statedIdentifier(node) ?? "",
    extras: undefined,
    keptKeys: [],
    marks: [],
    closed: isClosed(subject.leaves),
    objc: readObjcModelOptions(reader, member(node, "x-objc")),
    ...declaredAt(subject.origin),
  };
  const rules = rulesBeyond(model, statedRules(reader, subject.leaves));
  if (rules) model.rules = rules;
  const discriminator = member(node, "discriminator");
  if (discriminator) reader.discriminators.set(model, discriminator);
  reader.deferModel(model, () => fillModel(reader, subject, model));
  return reader.declare(model, subject.origin);
}

/** `additionalProperties` sees only the patterns beside it; `unevaluatedProperties` sees what is mixed in too. */
function isClosed(leaves: readonly JsonNode[]): boolean {
  const forbids = (leaf: JsonNode, keyword: string): boolean => member(leaf, keyword)?.value === false;
  if (leaves.some((leaf) => forbids(leaf, "additionalProperties") && !member(leaf, "patternProperties"))) return true;
  const admitsMore = lastOf(leaves, "patternProperties") ?? lastOf(leaves, "additionalProperties");
  return !admitsMore && leaves.some((leaf) => forbids(leaf, "unevaluatedProperties"));
}

function fillModel(reader: Reader, subject: Subject, model: Draft<Model>): void {
  const optional = optionalLeaves(reader, subject);
  const properties = propertiesOf(subject.leaves);
  addOptionalProperties(reader, properties, optional);
  const requiredNames = valuesOf(subject.leaves, "required").flatMap((list) => itemsOf(list) ?? []);
  const required = new Set(requiredNames.map(stringOf));
  const fieldFor = (key: string): Field => readField(reader, model, key, properties.get(key) ?? [], required.has(key));

  checkExtends(reader, subject.origin.node);
  const parent = findParent(reader, subject, model);
  if (parent) reader.complete(parent.model);
  // A model that one of its own members extends may by now be its parent's ancestor.
  const canExtend = parent && !lineage(parent.model).includes(model);
  const refinements = canExtend ? refinementsOf(reader, subject, parent, fieldFor) : undefined;
  if (canExtend) reader.statedParents.set(model, parent.model);
  model.parent = refinements && parent?.model;
  model.refinements = refinements ?? [];
  const inherited = new Set(model.parent && allFields(model.parent).map(({ key }) => key));
  model.fields = [...properties.keys()].filter((key) => !inherited.has(key)).map(fieldFor);

  if (!model.closed && !(model.parent && extrasOf(model.parent)))
    model.extras = readExtras(reader, subject, optional, model);
  checkRequired(reader, requiredNames, properties);
  const sometimesRequired = valuesOf(optional, "required").flatMap((list) => itemsOf(list)?.map(stringOf) ?? []);
  model.keptKeys = [...new Set([...required, ...sometimesRequired])].flatMap((key) =>
    key === undefined || properties.has(key) ? [] : [{ key, required: required.has(key) }],
  );
}

/** Nothing if the child changes an inherited field in a way that a subclass cannot. */
function refinementsOf(
  reader: Reader,
  subject: Subject,
  parent: Parent,
  fieldFor: (key: string) => Field,
): Field[] | undefined {
  const ownLeaves = subject.leaves.filter((leaf) => !parent.leaves.includes(leaf));
  const redeclared = propertiesOf(ownLeaves);
  const required = new Set(valuesOf(ownLeaves, "required").flatMap((list) => itemsOf(list)?.map(stringOf) ?? []));
  const refinements: Field[] = [];
  for (const inherited of allFields(parent.model)) {
    if (redeclared.has(inherited.key)) {
      const field = fieldFor(inherited.key);
      const refined = refine(inherited, field);
      if (!refined) {
        const change = `"${field.key}" does not fit the parent's property`;
        reader.report(note(field.place, `${change}, so this model copies the parent's fields and is not its subclass`));
        return undefined;
      }
      refinements.push(refined);
    } else if (required.has(inherited.key) && !inherited.required) {
      refinements.push({ ...inherited, required: true });
    }
  }
  return refinements;
}

function readExtras(reader: Reader, subject: Subject, optional: readonly JsonNode[], model: Model): Model["extras"] {
  const holder = { model, key: "additional_properties" };
  const schemas = extraKeySchemas(reader, subject.leaves);
  const read = (parts: readonly JsonNode[], layout: LayoutSchemas | undefined): Model["extras"] => {
    const slot = reader.readSlot(parts, holder);
    if (!layout) return slot;
    const extras: Slot & { layout?: Layout } = { ...withoutRules(slot) };
    extras.layout = readLayout(reader, layout, holder, () => slot);
    return extras;
  };
  if (schemas.length > 0) return read(schemas, patternSchemas(reader, subject.leaves));
  const [first, ...rest] = extraKeySchemas(reader, optional);
  // What only one branch asks of other keys, a value of another branch need not satisfy.
  if (first) return read([reader.conjunctions.anyOf([first, ...rest])], { rest: [] });
  // A bare `type: object` says that there are keys, though not which.
  const saysNothing = !model.parent && !lastOf(subject.leaves, "properties") && !member(subject.origin.node, "x-objc");
  return saysNothing ? ANY : undefined;
}

function checkRequired(reader: Reader, names: readonly JsonNode[], properties: Properties): void {
  for (const node of names) {
    const name = String(node.value);
    if (properties.has(name)) continue;
    const hint = didYouMean(name, properties.keys()) ?? 'Add it to "properties", or take it out of "required".';
    reader.report(warning(node, `"${name}" is required, but there is no such field`, hint));
  }
}
