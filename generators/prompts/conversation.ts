import type { Diagnostic } from "../model/diagnostics.ts";
import { Ask } from "./ask.ts";
import { type Screen, type Tone, wrapped } from "./screen.ts";

/** Questions, and what is said between them. Nothing is said while earlier answers are replayed to go back one. */
export class Conversation {
  readonly ask: Ask;
  private readonly said = new Set<string>();

  constructor(readonly screen: Screen) {
    this.ask = new Ask(screen);
  }

  /** For what may be found again when the user goes back a question. */
  reportOnce(diagnostics: readonly Diagnostic[]): void {
    this.screen.report(diagnostics.filter((each) => !this.said.has(JSON.stringify(each))));
    for (const each of diagnostics) this.said.add(JSON.stringify(each));
  }

  print(text: string): void {
    if (!this.ask.trail.isReplaying) this.screen.print(text);
  }

  say(text: string, tone: Tone = "cyan"): void {
    this.print(wrapped(this.screen, text, tone));
  }

  sayOnce(text: string, tone?: Tone): void {
    if (!this.said.has(text)) this.say(text, tone);
    this.said.add(text);
  }
}
