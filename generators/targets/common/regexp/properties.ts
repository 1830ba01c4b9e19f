/** Each entry is a general category's short name, which both engines know, and then its other names. */
const CATEGORIES = `L Letter, LC Cased_Letter, Lu Uppercase_Letter, Ll Lowercase_Letter, Lt Titlecase_Letter,
  Lm Modifier_Letter, Lo Other_Letter, M Mark Combining_Mark, Mn Nonspacing_Mark, Mc Spacing_Mark, Me Enclosing_Mark,
  N Number, Nd Decimal_Number digit, Nl Letter_Number, No Other_Number, P Punctuation punct, Pc Connector_Punctuation,
  Pd Dash_Punctuation, Ps Open_Punctuation, Pe Close_Punctuation, Pi Initial_Punctuation, Pf Final_Punctuation,
  Po Other_Punctuation, S Symbol, Sm Math_Symbol, Sc Currency_Symbol, Sk Modifier_Symbol, So Other_Symbol, Z Separator,
  Zs Space_Separator, Zl Line_Separator, Zp Paragraph_Separator, C Other, Cc Control cntrl, Cf Format, Cs Surrogate,
  Co Private_Use, Cn Unassigned`;

/** Scripts in daily use. An engine refuses a script that is newer than itself, and Java 8 knows all of these. */
const SCRIPTS = `Arabic Arab, Armenian Armn, Bengali Beng, Bopomofo Bopo, Canadian_Aboriginal Cans, Cherokee Cher,
  Common Zyyy, Cyrillic Cyrl, Devanagari Deva, Ethiopic Ethi, Georgian Geor, Greek Grek, Gujarati Gujr, Gurmukhi Guru,
  Han Hani, Hangul Hang, Hebrew Hebr, Hiragana Hira, Inherited Zinh, Kannada Knda, Katakana Kana, Khmer Khmr, Lao Laoo,
  Latin Latn, Malayalam Mlym, Mongolian Mong, Myanmar Mymr, Oriya Orya, Sinhala Sinh, Syriac Syrc, Tamil Taml,
  Telugu Telu, Thaana Thaa, Thai, Tibetan Tibt, Tifinagh Tfng, Yi Yiii`;

const BINARY = "Alphabetic Alpha, Assigned, Ideographic Ideo, Lowercase Lower, Uppercase Upper";

/** What stands between the braces of `\p{}` in both engines; nothing if one of them lacks the property. */
export function propertyName(key: string, value: string | null): string | undefined {
  if (value === null) return lookUp(BINARY, key, "Is");
  if (key === "General_Category" || key === "gc") return lookUp(CATEGORIES, value, "");
  return key === "Script" || key === "sc" ? lookUp(SCRIPTS, value, "script=") : undefined;
}

function lookUp(table: string, name: string, prefix: string): string | undefined {
  const entries = table.split(",").map((entry) => entry.trim().split(" "));
  const found = entries.find((names) => names.includes(name));
  return found && prefix + found[0];
}
