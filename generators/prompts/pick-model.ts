import { newModelProblem, splitModelName } from "../edits/apply/model-names.ts";
import { TYPE_WORDS } from "../model/type-expression.ts";
import { pascalCase, snakeCase, upperFirst } from "../model/words.ts";
import type { Choice } from "./ask.ts";
import { matching } from "./matching.ts";
import type { Session } from "./session.ts";
import { modelChoices } from "./type-choices.ts";

/** A searchable list of the project's models, after the choices in `first`. */
export function pickModel(
  session: Session,
  message: string,
  first: readonly Choice<string>[] = [],
  isOffered: (name: string) => boolean = () => true,
): Promise<string> {
  const models = modelChoices(session.set).filter(
    ({ name }) => isOffered(name) && !first.some((each) => each.name === name),
  );
  const choices = [...first, ...models];
  return session.ask.search(message, (term) => matching(choices, term));
}

export function newNameProblem({ set }: Session, name: string, mayReplace = false): string | undefined {
  if (name === "") return "A model needs a name, such as pin or PinBoard.";
  const problem = newModelProblem(name);
  if (problem) return `${upperFirst(problem)}.`;
  const [existing] = mayReplace ? [] : set.find(name);
  return existing && `${set.nameOf(existing)} already exists, in ${existing.path}. To change it, use edit-model.`;
}

/** `shop/PinBoard` gives `shop/pin_board`. */
export function inSnakeCase(text: string): string {
  const { folders, name } = splitModelName(text);
  return [...folders, snakeCase(name)].join("/");
}

/** Gives the name as a type expression has it. */
export async function askNewModelName(session: Session, message: string): Promise<string> {
  const name = inSnakeCase(await session.ask.text(message, { check: (answer) => newNameProblem(session, answer) }));
  return TYPE_WORDS.includes(name) ? pascalCase(name) : name;
}
