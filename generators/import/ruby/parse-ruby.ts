import type * as Prism from "@ruby/prism";
import { type Diagnostic, error, type Outcome, outcome, type Place, type SourceText } from "../../model/diagnostics.ts";

/** The only Ruby that the DSLs need: calls with no receiver, whose arguments are literals or more such calls. */
export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly place: Place;
  readonly arguments: readonly Argument[];
  readonly keywords: readonly Keyword[];
  readonly block: readonly Call[] | undefined;
}

export interface Literal {
  readonly kind: "string" | "symbol" | "number" | "boolean" | "nil";
  readonly text: string;
  readonly place: Place;
}

export interface Keyword {
  readonly name: Literal;
  readonly value: Argument;
}

export type Argument = Literal | Call;
export type RubyParser = (source: SourceText) => Outcome<Call[]>;

/** The Ruby is parsed and never run. */
export async function loadRubyParser(): Promise<RubyParser> {
  // Prism runs on WASI, of which Node warns that it is experimental; there is nothing in that for the user to do.
  const { emitWarning } = process;
  process.emitWarning = (): void => {};
  try {
    const prism = await import("@ruby/prism");
    const parse = await prism.loadPrism();
    return (source) => new Converter(prism, source).convert(parse);
  } finally {
    process.emitWarning = emitWarning;
  }
}

class Converter {
  private readonly prism: typeof Prism;
  private readonly source: SourceText;
  private readonly bytes: Buffer;
  private readonly diagnostics: Diagnostic[] = [];

  constructor(prism: typeof Prism, source: SourceText) {
    this.prism = prism;
    this.source = source;
    this.bytes = Buffer.from(source.text);
  }

  convert(parse: Awaited<ReturnType<typeof Prism.loadPrism>>): Outcome<Call[]> {
    let result: ReturnType<typeof parse>;
    try {
      // The text is decoded already, whatever a magic comment says.
      result = parse(this.source.text, { encoding: false });
    } catch {
      return outcome([], [error(this.source.path, "the Ruby is nested too deeply to parse")]);
    }
    const [problem] = result.errors;
    if (problem) return outcome([], [error(this.placeOf(problem), `invalid Ruby: ${problem.message}`)]);
    return outcome(this.calls(result.value.statements), this.diagnostics);
  }

  private calls(body: Prism.Node | null): Call[] {
    const statements = body instanceof this.prism.StatementsNode ? body.body : body ? [body] : [];
    return statements.flatMap((statement) => this.call(statement) ?? []);
  }

  private call(node: Prism.Node): Call | undefined {
    const { CallNode, BlockNode, KeywordHashNode, HashNode } = this.prism;
    if (!(node instanceof CallNode) || node.receiver) return this.refuse(node);
    const { block } = node;
    if (block && (!(block instanceof BlockNode) || block.parameters)) return this.refuse(block);
    const given = node.arguments_?.arguments_ ?? [];
    const last = given.at(-1);
    const hash = last instanceof KeywordHashNode || last instanceof HashNode ? last : undefined;
    return {
      kind: "call",
      name: node.name,
      place: this.placeOf(node),
      arguments: given.filter((each) => each !== hash).flatMap((each) => this.argument(each) ?? []),
      keywords: hash?.elements.flatMap((element) => this.keyword(element) ?? []) ?? [],
      block: block ? this.calls(block.body) : undefined,
    };
  }

  private keyword(node: Prism.Node): Keyword | undefined {
    if (!(node instanceof this.prism.AssocNode)) return this.refuse(node);
    const name = this.literal(node.key) ?? this.refuse(node.key);
    const value = this.argument(node.value);
    return name && value && { name, value };
  }

  private argument(node: Prism.Node): Argument | undefined {
    return this.literal(node) ?? this.call(node);
  }

  private literal(node: Prism.Node): Literal | undefined {
    const { prism } = this;
    const as = (kind: Literal["kind"], text: string): Literal => ({ kind, text, place: this.placeOf(node) });
    if (node instanceof prism.StringNode) return as("string", node.unescaped.value);
    if (node instanceof prism.SymbolNode) return as("symbol", node.unescaped.value);
    if (node instanceof prism.IntegerNode || node instanceof prism.FloatNode) return as("number", String(node.value));
    if (node instanceof prism.TrueNode || node instanceof prism.FalseNode) {
      return as("boolean", String(node instanceof prism.TrueNode));
    }
    if (node instanceof prism.NilNode) return as("nil", "");
    // An indented heredoc, or strings side by side.
    const parts =
      node instanceof prism.InterpolatedStringNode ? node.parts.map((part) => this.literal(part)) : [undefined];
    return parts.every(Boolean) ? as("string", parts.map((part) => part?.text).join("")) : undefined;
  }

  private refuse(node: Prism.Node): undefined {
    const hint = "The file is read, not run: write out what this would compute.";
    this.diagnostics.push(
      error(this.placeOf(node), "only the DSL's calls with literal arguments can be imported", hint),
    );
    return undefined;
  }

  /** Prism counts bytes. */
  private placeOf({ location }: { location: { startOffset: number } }): Place {
    return { source: this.source, offset: this.bytes.toString("utf8", 0, location.startOffset).length };
  }
}
