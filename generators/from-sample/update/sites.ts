import { nodeAt } from "../../edits/compare/places.ts";
import type { Edit, EditModel, InField } from "../../edits/entry.ts";
import { ownFields } from "../../edits/schema/layout.ts";
import type { SchemaSet } from "../../edits/schema/schema-set.ts";
import type { Spot } from "../../edits/text/spot.ts";
import type { Place } from "../../model/diagnostics.ts";
import type { Declaration, Enum, Field, Graph, Union } from "../../model/graph.ts";

/** Where in the schemas a part of the graph is written, which is what an edit must name. */
export interface Site {
  /** The schema to edit. */
  readonly spot: Spot;
  /** The field in it, for a field and for an enum or an ADT that is written in one. */
  readonly where: InField;
  /** As `pin.place.lat`. */
  readonly title: string;
}

export function spotAt(set: SchemaSet, place: Place, by?: "keyOffset"): Spot {
  const node = nodeAt(place, by);
  return node ? set.spotOf(node) : set.root(place.source.path);
}

export function declarationAt({ declarations }: Graph, { node }: Spot): Declaration | undefined {
  return declarations.find(({ place }) => place.source === node?.source && nodeAt(place) === node);
}

export function siteAt(set: SchemaSet, spot: Spot, field?: string): Site {
  const steps = field === undefined ? [] : [field];
  let named = spot;
  for (; named.pointer.length > 0 && set.nameOf(named).includes("#"); named = named.parent) {
    if (named.parent.key === "properties") steps.unshift(String(named.key));
  }
  return { spot, where: field === undefined ? {} : { field }, title: [set.nameOf(named), ...steps].join(".") };
}

/** An inherited field is in the model that declares it. */
export function siteOfField(set: SchemaSet, { key, place }: Field): Site {
  let model = spotAt(set, place, "keyOffset").parent.parent;
  while (model.parent.key === "allOf") model = model.parent.parent;
  return siteAt(set, model, key);
}

export function siteOfType(set: SchemaSet, { owner, place }: Enum | Union): Site {
  const spot = spotAt(set, place);
  const model = owner?.kind === "model" ? spotAt(set, owner.place) : undefined;
  const field = model && ownFields(model).find((each) => spot.isWithin(each));
  return model && field ? siteAt(set, model, String(field.key)) : siteAt(set, spot);
}

export function entryAt(set: SchemaSet, { spot }: Site, edit: Edit): EditModel {
  return { model: set.nameOf(spot), edits: [edit] };
}
