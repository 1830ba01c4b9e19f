/** How many of the waiting characters belong to the answer, line ends and all, given the answer so far. */
export type BlockLength = (soFar: string, waiting: string) => number;

const NEW_LINE = "⏎";

/** Lets a question of one line take several. Each block stands in the line as a short label, which can be deleted. */
export class Pasted {
  /** What the question's line holds now. */
  line = "";
  private readonly blocks = new Map([[NEW_LINE, "\n"]]);

  constructor(private readonly blockLength: BlockLength) {}

  readonly rewrite = (waiting: string): string => {
    const length = this.blockLength(this.expand(this.line), waiting);
    return length === 0
      ? waiting
      : this.label(waiting.slice(0, length).replace(/\r\n?/g, "\n")) + waiting.slice(length);
  };

  label(block: string): string {
    if (block === "\n") return NEW_LINE;
    const lines = block.trim().split("\n").length;
    const size = lines > 1 ? `${lines} lines` : `${block.length} characters`;
    let label = `‹${size} pasted›`;
    for (let number = 2; this.blocks.has(label); number++) label = `‹${size} pasted, #${number}›`;
    this.blocks.set(label, block);
    return label;
  }

  expand(line: string): string {
    return line.replace(/‹[^‹›]*›|⏎/g, (label) => this.blocks.get(label) ?? label);
  }
}
