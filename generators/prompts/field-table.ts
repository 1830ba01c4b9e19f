import type { Editor } from "./editor.ts";
import { modelTable } from "./model-table.ts";

/** Shows the model and its fields. With `limit`, only the last so many. */
export function showTable({ session, spot, title }: Editor, limit?: number): void {
  if (!session.ask.trail.isReplaying)
    session.print(`\n${modelTable(session.set, spot, title, session.screen, limit)}\n`);
}
