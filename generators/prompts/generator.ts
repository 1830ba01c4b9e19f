import type { Entry } from "../edits/entry.ts";
import type { Capture } from "../from-sample/read/read-samples.ts";
import type { Outcome } from "../model/diagnostics.ts";
import type { Decision, Planner } from "./review.ts";
import type { Session } from "./session.ts";

/** What a generator's questions start from. */
export interface Start {
  readonly name?: string | undefined;
  /** From the command line. The review opens on them. */
  readonly entries?: readonly Entry[] | undefined;
  /** From `--from`. */
  readonly captures?: readonly Capture[] | undefined;
}

/** A generator's questions. They fail if they cannot start, and give no decision if the user leaves. */
export type Questions = (session: Session, start: Start, planner: Planner) => Promise<Outcome<Decision | undefined>>;
