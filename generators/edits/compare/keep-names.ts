import { type Diagnostic, note } from "../../model/diagnostics.ts";
import type { Field, Model } from "../../model/graph.ts";
import { allFields, lineage } from "../../model/queries.ts";
import { Refusal } from "../../schema/text/tree-builder.ts";
import { SchemaSet, type Schemas } from "../schema/schema-set.ts";
import type { Comparison, PropertyNames } from "./comparison.ts";
import { nodeAt } from "./places.ts";

type Naming = Pick<Comparison, "counterparts"> & { readonly propertyNames: PropertyNames };

/**
 * Keys that give the same property are told apart by their order, so adding, moving or removing one could rename
 * another. This writes down the names that prevent it. It gives nothing if no name is at risk.
 */
export function keepPropertyNames(
  comparison: Naming,
  isChanged: (path: string) => boolean,
  schemas: Schemas,
): { schemas: Schemas; notes: Diagnostic[] } | undefined {
  const { counterparts } = comparison;
  const pins = new Map<Field, string>();
  for (const earlier of counterparts.before.declarations) {
    if (earlier.kind !== "model" || !lineage(earlier).some(({ place }) => isChanged(place.source.path))) continue;
    const later = counterparts.of(earlier);
    if (later?.kind === "model") findPins(comparison, earlier, later, pins);
  }
  const set = new SchemaSet(pins.size > 0 ? schemas : new Map(), "");
  const notes = [...pins].flatMap(([field, name]) => {
    const node = nodeAt(field.place, "keyOffset");
    if (!node || !set.get(node.source.path)) return [];
    try {
      set.spotOf(node).at("x-objc", "name").set(name);
    } catch (thrown) {
      if (thrown instanceof Refusal) return [thrown.diagnostic];
      throw thrown;
    }
    const message = `"${field.key}" gets the Objective-C name ${name} in x-objc, so that no property is renamed`;
    return [note(node.source.path, message)];
  });
  return notes.length > 0 ? { schemas: set.files, notes } : undefined;
}

function findPins(comparison: Naming, earlier: Model, later: Model, pins: Map<Field, string>): void {
  const { counterparts, propertyNames } = comparison;
  const [oldNames, newNames] = [propertyNames(earlier), propertyNames(later)];
  const fields = allFields(later);
  for (const old of earlier.fields) {
    const field = later.fields.find(({ key }) => key === old.key);
    const [was, is] = [oldNames.get(old.key), newNames.get(old.key)];
    if (!field || !was || !is || was === is || counterparts.keyOf(old) !== old.key) continue;
    if (field.objc.name !== undefined || old.objc.name !== undefined) continue;
    // The earlier of two fields has the name, so a newcomer must be the one to give way.
    const taker = fields.find(({ key }) => namesTakenBy(newNames.get(key) ?? "").includes(was.toLowerCase()));
    const isNewcomer = taker && !oldNames.has(taker.key) && taker.objc.name === undefined;
    const isOwn = !taker || later.fields.includes(taker);
    const hasSameParent = (earlier.parent && counterparts.of(earlier.parent)) === later.parent;
    if (isNewcomer && (isOwn || hasSameParent)) {
      const taken = new Set([...oldNames.values(), ...newNames.values()].filter((name) => name !== is));
      let count = 2;
      while (taken.has(`${newNames.get(taker.key)}${count}`)) count++;
      pins.set(taker, `${newNames.get(taker.key)}${count}`);
    } else if (isOwn) {
      pins.set(field, was);
    }
  }
}

/** A property and the methods that come with it, in lower case. */
function namesTakenBy(property: string): string[] {
  return [property, `is${property}Set`, `is${property}Null`].map((name) => name.toLowerCase());
}
