import type { Choice } from "./ask.ts";
import type { Editor } from "./editor.ts";

/** What a choice does. */
export type Action = () => Promise<unknown>;
export type Menu = readonly [message: string, choices: readonly (Choice<Action> | false)[]];

/** Shows a menu again after each choice, until the user is done. After a choice Escape closes it, keeping the changes. */
export async function runMenu(editor: Editor, menuNow: () => Menu): Promise<void> {
  const done: Action = async () => {};
  for (let hasChosen = false; editor.spot.exists; hasChosen = true) {
    const [message, choices] = menuNow();
    const offered = [...choices.filter((choice) => choice !== false), { name: "Done", value: done }];
    const start = hasChosen ? done : undefined;
    const action = await editor.ask.menu(message, offered, start, { escape: start });
    if (action === done) return;
    await action();
  }
}
