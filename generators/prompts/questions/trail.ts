/** Thrown when the user presses Escape. */
export class Back extends Error {}

/** Gives nothing if the user backs out of the questions. */
export async function unlessBack<T>(questions: () => Promise<T>): Promise<T | undefined> {
  try {
    return await questions();
  } catch (thrown) {
    if (thrown instanceof Back) return undefined;
    throw thrown;
  }
}

interface Step {
  readonly topic: string;
  readonly answer: unknown;
}

/**
 * The answers given in a run of questions. To go back one question, the run starts again and is given all its answers
 * but the last, so the code that asks needs to know nothing about going back.
 */
export class Trail {
  private run: { readonly steps: Step[]; position: number } | undefined;
  /** By topic, the answers that the user has gone back over. Each is offered when its question comes again. */
  private readonly takenBack = new Map<string, unknown[]>();

  /** Whether the questions are being given their earlier answers, so that nothing should be shown. */
  get isReplaying(): boolean {
    return this.run !== undefined && this.run.position < this.run.steps.length;
  }

  /** Whether Escape would find a question to go back to. */
  get hasAnswers(): boolean {
    return Boolean(this.run?.steps.length);
  }

  get hasTakenBack(): boolean {
    return [...this.takenBack.values()].some((answers) => answers.length > 0);
  }

  /** `reset` takes back what the questions have done. Escape at the first of them throws `Back`. */
  async sequence<T>(questions: () => Promise<T>, reset?: () => void): Promise<T> {
    const outer = this.run;
    const steps: Step[] = [];
    try {
      for (;;) {
        this.run = { steps, position: 0 };
        const result = await unlessBack(async () => ({ value: await questions() }));
        if (result) {
          this.takenBack.clear();
          return result.value;
        }
        reset?.();
        const last = steps.pop();
        if (!last) throw new Back();
        this.takenBack.set(last.topic, [...(this.takenBack.get(last.topic) ?? []), last.answer]);
      }
    } finally {
      this.run = outer;
    }
  }

  /** An answer must be plain data, since a run that starts again makes its choices anew. */
  async step<Answer>(topic: string, ask: (earlier: Answer | undefined) => Promise<Answer>): Promise<Answer> {
    const { run } = this;
    if (run && this.isReplaying) return run.steps[run.position++]?.answer as Answer;
    const earlier = this.takenBack.get(topic);
    const answer = await ask(earlier?.at(-1) as Answer | undefined);
    earlier?.pop();
    if (run) run.position = run.steps.push({ topic, answer });
    return answer;
  }
}
