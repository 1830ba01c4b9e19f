// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
const UNESCAPED = /[^"\\\x00-\x1f]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
export const [QUOTE, COMMA, COLON, BACKSLASH] = [0x22, 0x2c, 0x3a, 0x5c];
export const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
export const END_OF_TEXT = -1;

/** Keywords and type names repeat without end, and one copy of each spares the collector most of its work. */
const recentWords: string[] = new Array(1024).fill("");
/** V8 keeps a longer slice as a view of its file, which the table would then keep alive. */
const LONGEST_WORD = 12;

/** Steps through strict JSON. Whatever else it meets is a `SyntaxError` with no message. */
export class JsonTokens {
  private readonly text: string;
  at: number;

  constructor(text: string, at: number) {
    this.text = text;
    this.at = at;
  }

  /** The next character that is not white space. */
  peek(): number {
    const { text } = this;
    for (let { at } = this; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) continue;
      this.at = at;
      return code;
    }
    return END_OF_TEXT;
  }

  /** Steps into an object or a list, and says whether it has a first member. */
  enter(close: number): boolean {
    this.at++;
    if (this.peek() !== close) return true;
    this.at++;
    return false;
  }

  /** After a member, says whether there is another. */
  goesOn(close: number): boolean {
    const code = this.peek();
    if (code !== COMMA && code !== close) throw new SyntaxError();
    this.at++;
    return code === COMMA;
  }

  /** Takes its colon too. */
  key(): string {
    if (this.peek() !== QUOTE) throw new SyntaxError();
    const key = this.string();
    if (this.peek() !== COLON) throw new SyntaxError();
    this.at++;
    return key;
  }

  string(): string {
    const { text } = this;
    const start = this.at + 1;
    const plainEnd = endOf(UNESCAPED, text, start);
    let end = plainEnd;
    while (text.charCodeAt(end) === BACKSLASH) end = endOf(UNESCAPED, text, end + 2);
    if (text.charCodeAt(end) !== QUOTE) throw new SyntaxError();
    this.at = end + 1;
    if (end > plainEnd) return JSON.parse(text.slice(start - 1, end + 1));
    const length = end - start;
    if (length > LONGEST_WORD) return text.slice(start, end);
    const slot = (length * 97 + text.charCodeAt(start) * 31 + text.charCodeAt(end - 1)) & (recentWords.length - 1);
    let word = recentWords[slot] ?? "";
    if (word.length !== length || !text.startsWith(word, start)) {
      word = text.slice(start, end);
      recentWords[slot] = word;
    }
    return word;
  }

  literal(): boolean | number | null {
    const start = this.at;
    this.at = endOf(LITERAL, this.text, start);
    return JSON.parse(this.text.slice(start, this.at));
  }
}

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  if (!pattern.test(text)) throw new SyntaxError();
  return pattern.lastIndex;
}
