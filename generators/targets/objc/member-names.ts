import { type Diagnostic, error, note } from "../../model/diagnostics.ts";
import type { Field, Graph, Model } from "../../model/graph.ts";
import { lineage } from "../../model/queries.ts";
import { lowerFirst, remembering, upperFirst } from "../../model/words.ts";
import { firstFree } from "../common/identifiers.ts";
import { isStoredAsNumber } from "./native-types.ts";
import { nameInside, objcPropertyName } from "./property-names.ts";

export interface MemberName {
  readonly property: string;
  /** `isNoteSet`. */
  readonly isSet: string;
  /** `isCountNull`, for a nullable field whose type has no nil. */
  readonly isNull?: string;
}

/** The names of one model's own members. Each field takes what earlier ones have left, so later ones rename nothing. */
export class MemberNames {
  readonly diagnostics: Diagnostic[] = [];
  /** The property that holds undeclared keys. */
  readonly extras: string | undefined;
  private readonly byKey = new Map<string, MemberName>();
  private readonly selectors = new Set<string>();
  private readonly parent: MemberNames | undefined;

  constructor(model: Model, parent: MemberNames | undefined) {
    this.parent = parent;
    this.extras = model.extras && !model.objc.mutable ? this.claimProperty("additionalProperties") : undefined;
    for (const field of model.fields) this.byKey.set(field.key, this.nameField(field, model.objc.mutable === true));
  }

  /** For an inherited field too. */
  of(key: string): MemberName {
    const name = this.byKey.get(key) ?? this.parent?.of(key);
    if (!name) throw new Error(`there is no field "${key}"`);
    return name;
  }

  private nameField(field: Field, isMutable: boolean): MemberName {
    const { key, place, objc } = field;
    const wanted = objc.name ?? objcPropertyName(key);
    const property = this.claimProperty(wanted);
    if (property !== wanted) {
      const message = `the Objective-C name ${wanted} is taken`;
      const hint = "Give this field another name under objc.";
      this.diagnostics.push(
        objc.name ? error(place, message, hint) : note(place, `${message}, so "${key}" is ${property}`, hint),
      );
    }
    if (objc.getter && objc.getter !== property && this.claim(objc.getter) !== objc.getter) {
      this.diagnostics.push(error(place, `the getter name ${objc.getter} is taken`));
    }
    if (isMutable) return { property, isSet: "" };
    const isNamedByKey = property === wanted && !objc.name;
    const inside = (isNamedByKey && nameInside(key)) || upperFirst(property);
    const isNull = field.nullable && isStoredAsNumber(field) ? this.claim(`is${inside}Null`) : undefined;
    if (isNull) this.claim(`set${upperFirst(property)}ToNull`);
    return { property, isSet: this.claim(isSetOf(inside)), isNull };
  }

  private claimProperty(wanted: string): string {
    // `name` and `Name` would share a setter.
    if (/^[a-z]/.test(wanted)) return this.claim(wanted);
    const name = firstFree(wanted, (candidate) => this.isTaken(candidate) || this.isTaken(lowerFirst(candidate)));
    if (name !== lowerFirst(name)) this.claim(lowerFirst(name));
    return this.claim(name);
  }

  private claim(wanted: string): string {
    const name = this.isTaken(wanted) ? firstFree(wanted, (candidate) => this.isTaken(candidate)) : wanted;
    this.selectors.add(name);
    return name;
  }

  isTaken(selector: string): boolean {
    return this.selectors.has(selector) || (this.parent?.isTaken(selector) ?? false);
  }
}

const isSetOf = remembering((name) => `is${name}Set`);

// The compiler capitalises only ASCII.
export const setterOf = remembering((property) => `set${/^[a-z]/.test(property) ? upperFirst(property) : property}:`);

const namesByModel = new WeakMap<Model, MemberNames>();

export function memberNamesOf(model: Model): MemberNames {
  const names = namesByModel.get(model) ?? new MemberNames(model, model.parent && memberNamesOf(model.parent));
  namesByModel.set(model, names);
  return names;
}

/** Fields had their names before models had these methods, so it is the method that gives way: `violations2`. */
export function inheritedMethodNames({ declarations }: Graph): (root: Model, wanted: string) => string {
  const descendants = new Map<Model | undefined, Model[]>();
  for (const model of declarations) {
    if (model.kind !== "model" || !model.parent) continue;
    const [root] = lineage(model);
    if (!descendants.get(root)?.push(model)) descendants.set(root, [model]);
  }
  return (root, wanted) => {
    const family = [root, ...(descendants.get(root) ?? [])].map(memberNamesOf);
    return firstFree(wanted, (name) => family.some((members) => members.isTaken(name)));
  };
}
