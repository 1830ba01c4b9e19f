import { type CaseSpec, casesOf, type NewModel, type TypeSpec } from "../edits/entry.ts";
import { typeSpecOf } from "../edits/field-line.ts";
import { shortestValues } from "../edits/schema/describe.ts";
import type { ObjcFieldOptions } from "../model/objc-options.ts";
import { parseType } from "../model/parse-type.ts";
import type { Choice } from "./ask.ts";
import { askNewCases } from "./cases.ts";
import type { Editor } from "./editor.ts";
import { partsOf, unknownModels } from "./known-types.ts";
import { askNewModelName, pickModel } from "./pick-model.ts";
import type { Session } from "./session.ts";
import { type TypePick, typeChoice, typeChoices } from "./type-choices.ts";

export interface TypeAnswer {
  readonly spec: TypeSpec & { readonly objc?: ObjcFieldOptions };
  /** Of the enum in the type, if it is a new one. */
  readonly cases: readonly CaseSpec[];
  /** What the type names and the project lacks. They are to be made together with whatever has the type. */
  readonly newModels: readonly NewModel[];
}

export interface TypeQuestion {
  readonly message: string;
  /** Offered first, with the reason. */
  readonly first?: readonly [type: string, reason: string];
  /** The kinds that the field has already, whose cases or fields are kept. */
  readonly kept?: readonly string[];
  readonly without?: readonly string[];
}

export const NO_VARIANTS = ["objc", "adt", "shared adt", "any"];

/** Asks for a type, and then only what that type needs. */
export async function askType(editor: Editor, question: TypeQuestion): Promise<TypeAnswer> {
  const questions = new TypeQuestions(editor.session, editor);
  const pick = await questions.pick(question);
  if (!("ask" in pick) || pick.ask !== "objc")
    return questions.answer({ type: await questions.complete(pick) }, question.kept);
  const check = (answer: string): string | undefined =>
    answer ? undefined : "Write it as in a declaration: UIColor *";
  return { spec: { objc: { type: await editor.ask.text("Objective-C type", { check }) } }, cases: [], newModels: [] };
}

/** The questions that lead to one type. `owner` is the model that will hold it. */
export class TypeQuestions {
  private readonly shared: NewModel[] = [];

  constructor(
    private readonly session: Session,
    private readonly owner?: Editor,
  ) {}

  /** Asks for the cases that a type still lacks. */
  async answer(given: TypeSpec, kept: readonly string[] = []): Promise<TypeAnswer> {
    const parsed = parseType(given.type ?? "");
    const spec = { ...given, ...(parsed.ok && typeSpecOf(parsed.type)) };
    const isNew = (kind: string): boolean =>
      !kept.includes(kind) && partsOf(spec.type).some((part) => part.kind === kind && !("values" in part));
    const asked = !spec.values && isNew("enum") ? await askNewCases(this.session.ask) : undefined;
    const names = [spec, ...this.shared].flatMap(({ type }) => unknownModels(this.session.set, type));
    const plain = [...new Set(names)].filter((name) => !this.shared.some((each) => each.name === name));
    return {
      spec: { ...(isNew("object") && { fields: [] }), ...spec, ...(asked && { values: shortestValues(asked) }) },
      cases: asked ?? casesOf(spec.values ?? []),
      newModels: [...plain.map((name) => ({ name })), ...this.shared],
    };
  }

  pick({ message, first, without = [] }: TypeQuestion, more: readonly Choice<TypePick>[] = []): Promise<TypePick> {
    const { ask, set, hasObjc } = this.session;
    return ask.search(
      message,
      typeChoices(
        set,
        [...more, ...(first ? [typeChoice(set, ...first)] : [])],
        hasObjc ? without : [...without, "objc"],
      ),
    );
  }

  async complete(pick: TypePick): Promise<string> {
    if ("text" in pick) return pick.text;
    if (pick.ask === "adt") return this.variants();
    if (pick.ask === "model") return this.model();
    if (pick.ask === "shared enum" || pick.ask === "shared adt") {
      const isEnum = pick.ask === "shared enum";
      const name = await askNewModelName(this.session, `Name of the shared ${isEnum ? "enum" : "ADT"}`);
      const { spec } = await this.answer({ type: isEnum ? "enum" : await this.variants() });
      this.shared.push({ name, ...spec });
      return name;
    }
    const message = pick.ask === "map" ? "Type of the values" : "Type of the items";
    return `${pick.ask}<${await this.complete(await this.pick({ message, without: ["objc"] }))}>`;
  }

  async variants(): Promise<string> {
    let text = "";
    for (;;) {
      const [type] = partsOf(text);
      const count = type?.kind === "union" ? type.variants.length : Number(type !== undefined);
      const done = count >= 2 ? [{ name: "Done", value: { text: "" }, detail: text }] : [];
      const variant = await this.complete(
        await this.pick({ message: `Variant ${count + 1}`, without: NO_VARIANTS }, done),
      );
      if (variant === "") return text;
      const longer = text ? `${text} | ${variant}` : variant;
      const result = parseType(longer);
      if (result.ok) text = longer;
      else this.session.say(`✖ ${result.problem}.`, "red");
    }
  }

  private async model(): Promise<string> {
    const { session, owner } = this;
    const own = owner && session.set.nameOf(session.set.find(owner.name)[0] ?? owner.spot);
    const first = [
      { name: "New model…", value: "", detail: "Makes one now, and asks for its fields next" },
      ...(own ? [{ name: own, value: own, detail: "This model" }] : []),
    ];
    return (await pickModel(session, "Which model?", first)) || askNewModelName(session, "Name of the new model");
  }
}
