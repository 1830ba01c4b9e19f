import { createPromptModule } from "inquirer";
import { checklistPrompt } from "./checklist-prompt.ts";
import { openKeyboard, type Rewrite } from "./keyboard.ts";
import { menuPrompt } from "./menu-prompt.ts";
import { Back } from "./trail.ts";

type Kind = "input" | "search" | "menu" | "checklist";
type Prompt = (config: object, context: object) => Promise<unknown>;

/** Puts one question through inquirer. Escape takes it off the screen, and throws `Back`. */
export async function inquire<Answer>(type: Kind, config: { message: string }, rewrite?: Rewrite): Promise<Answer> {
  const backing = new AbortController();
  const { input, close } = openKeyboard(() => backing.abort(), rewrite);
  const inquirer = createPromptModule<Record<Kind, { message: string }>>({ input, signal: backing.signal });
  inquirer.registerPrompt("menu", menuPrompt).registerPrompt("checklist", checklistPrompt);
  const prompt = inquirer.prompts[type] as Prompt;
  // Inquirer copies its options before it asks, and whether to clear is known only afterwards.
  inquirer.registerPrompt(type, (question: object, context: object) =>
    prompt(question, {
      ...context,
      get clearPromptOnDone(): boolean {
        return backing.signal.aborted;
      },
    }),
  );
  try {
    return (await inquirer([{ ...config, type, name: "answer" }])).answer as Answer;
  } catch (thrown) {
    throw backing.signal.aborted ? new Back() : thrown;
  } finally {
    close();
  }
}
