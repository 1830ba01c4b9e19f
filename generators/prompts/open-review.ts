import type { Entry } from "../edits/entry.ts";
import { type Outcome, outcome } from "../model/diagnostics.ts";
import { Editor } from "./editor.ts";
import { type Decision, type Planner, review } from "./review.ts";
import type { Session } from "./session.ts";

/** Opens the review on entries that came from samples or the command line. `name` is the model that they are about. */
export async function reviewEntries(
  session: Session,
  entries: readonly Entry[],
  name: string,
  planner: Planner,
): Promise<Outcome<Decision | undefined>> {
  const revised = session.revise(entries);
  if (!revised.ok) return revised;
  session.state = { ...session.state, entries, schemas: revised.value.schemas };
  return outcome(await review(new Editor(session, name), planner, true));
}
