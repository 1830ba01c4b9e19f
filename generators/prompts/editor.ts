import { isNameOf } from "../edits/apply/model-names.ts";
import { type Edit, type EditModel, type FieldSpec, isNewModel, type NewModel } from "../edits/entry.ts";
import { describeField } from "../edits/schema/describe.ts";
import { ownField, ownFields } from "../edits/schema/layout.ts";
import { partsOfShape, type Shape, shapeOf } from "../edits/schema/shape.ts";
import type { Spot } from "../edits/text/spot.ts";
import { declarationAt } from "../from-sample/update/sites.ts";
import type { Model } from "../model/graph.ts";
import { nameKey } from "../model/words.ts";
import { propertyNames, readingOf } from "../pipeline/revise.ts";
import type { Ask } from "./ask.ts";
import type { Session } from "./session.ts";

interface Step {
  readonly field: string;
  readonly object?: number;
}

/** A model or an inline object that questions are being asked about. It always shows the session's present state. */
export class Editor {
  readonly ask: Ask;
  private readonly knownRenames: number;

  constructor(
    readonly session: Session,
    private readonly firstName: string,
    private readonly steps: readonly Step[] = [],
  ) {
    this.ask = session.ask;
    this.knownRenames = session.state.renames.length;
  }

  /** Of the model, or of the one that holds the inline object. */
  get name(): string {
    const renames = this.session.state.renames.slice(this.knownRenames);
    return renames.reduce((name, [from, to]) => (nameKey(name) === nameKey(from) ? to : name), this.firstName);
  }

  get title(): string {
    return [this.name, ...this.steps.map(({ field }) => field)].join(".");
  }

  get isInline(): boolean {
    return this.steps.length > 0;
  }

  /** Whether the model was made in this run. */
  get isDraft(): boolean {
    return this.session.state.entries.some((entry) => isNewModel(entry) && isNameOf(this.name, entry.name));
  }

  /** It does not exist once the model is deleted, or its making is undone. */
  get spot(): Spot {
    const { set } = this.session;
    const found = this.steps.reduce<Spot | undefined>((model, { field, object = 1 }) => {
      const holder = model && ownField(model, field);
      return holder && objectsIn(shapeOf(set, holder))[object - 1]?.spot;
    }, set.find(this.name)[0]);
    return found ?? set.root("");
  }

  get fields(): FieldSpec[] {
    const { spot } = this;
    return ownFields(spot).map((field) => describeField(this.session.set, spot, field));
  }

  /** As the targets see it. */
  get model(): Model | undefined {
    const model = declarationAt(readingOf(this.session.workspace, this.session.state.schemas).graph, this.spot);
    return model?.kind === "model" ? model : undefined;
  }

  /** Each key's Objective-C property. */
  get propertyNames(): ReadonlyMap<string, string> {
    const { model } = this;
    return model ? propertyNames(model) : new Map();
  }

  field(key: string): FieldSpec {
    return this.fields.find(({ name }) => name === key) ?? { name: key };
  }

  /** The type of a field, or with no key of the schema itself. */
  shape(key?: string): Shape {
    const { spot } = this;
    return shapeOf(this.session.set, (key === undefined ? undefined : ownField(spot, key)) ?? spot);
  }

  /** An editor for each inline object that a field holds. */
  inside(field: string): Editor[] {
    return objectsIn(this.shape(field)).map((_, index, { length }) => {
      return new Editor(this.session, this.name, [
        ...this.steps,
        length > 1 ? { field, object: index + 1 } : { field },
      ]);
    });
  }

  problemWith(...edits: Edit[]): string | undefined {
    return this.session.problemWith(this.entryFor(edits));
  }

  /** `label` completes "Undo: …". */
  edit(label: string, ...edits: Edit[]): boolean {
    return this.editWith([], label, ...edits);
  }

  /** For edits that name new models, which are made in the same step. */
  editWith(newModels: readonly NewModel[], label: string, ...edits: Edit[]): boolean {
    return this.session.commit([...newModels, this.entryFor(edits)], label, this.name);
  }

  entryFor(edits: readonly Edit[]): EditModel {
    return {
      model: this.name,
      edits: this.steps.reduceRight((inner, step) => [{ within: { ...step, edits: inner } }], edits),
    };
  }
}

function objectsIn(shape: Shape): Shape[] {
  return partsOfShape(shape).filter(({ kind }) => kind === "object");
}
