const ONE_WORD = /^[A-Za-z\d]*$/;

/** Building a pattern of Unicode's letters takes milliseconds, so text that is all ASCII does without. */
function splitAtSeparators(text: string): string[] {
  return text.split(/^[ -~]*$/.test(text) ? /[^A-Za-z\d]+/ : /[^\p{L}\p{N}\p{M}]+/u);
}

export function upperFirst(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function lowerFirst(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}

/** For a pure function of names: the same keys and labels come up in model after model. */
export function remembering(derive: (name: string) => string): (name: string) => string {
  const known = new Map<string, string>();
  return (name) => {
    let derived = known.get(name);
    if (derived === undefined) {
      derived = derive(name);
      known.set(name, derived);
    }
    return derived;
  };
}

/** Splits on separators and at changes of case: `URLList` and `url-list` both give two words. */
export function wordsOf(text: string): string[] {
  const spaced = text
    .normalize("NFC")
    .replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1 $2");
  return splitAtSeparators(spaced).filter(Boolean);
}

/** `PinBoard`, `pin-board` and `Pin Board` all give `pin_board`. */
export function snakeCase(text: string): string {
  return wordsOf(text).join("_").toLowerCase();
}

/** Capitalises each part between separators and leaves the rest as written, so `URL_list` gives `URLList`. */
export function pascalCase(text: string): string {
  if (ONE_WORD.test(text)) return upperFirst(text);
  return splitAtSeparators(text.normalize("NFC")).map(upperFirst).join("");
}

/** The same for two names that give one class name, ignoring case. */
export function nameKey(name: string): string {
  if (ONE_WORD.test(name)) return name.toLowerCase();
  return (/^[ -~]*$/.test(name) ? name.replace(/[^A-Za-z\d]+/g, "") : pascalCase(name)).toLowerCase();
}

/** Text that is not valid percent-encoding stands for itself. */
export function percentDecode(text: string): string {
  if (!text.includes("%")) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
