import { nameKey, pascalCase } from "../../model/words.ts";
import { groupBy } from "../group.ts";
import type { Offer } from "./offers.ts";

const FILE_AND_NAME = /^([^#]*\.(?:jsonc?|ya?ml|(?:json)?schema))(?:#(.*))?$/is;

export function partsOf(entry: string): { file: string | undefined; name: string | undefined } {
  const [, file, name] = FILE_AND_NAME.exec(entry) ?? [];
  return { file, name: file === undefined ? entry : name };
}

/** Says what each entry of `include` asks for, and which entries ask for what is wanted. */
export class Matcher {
  readonly offers: readonly Offer[];
  private readonly rename: Readonly<Record<string, string>>;
  private byName: ReadonlyMap<string, readonly Offer[]> | undefined;
  private byFile: ReadonlyMap<string, readonly Offer[]> | undefined;

  constructor(offers: readonly Offer[], rename: Readonly<Record<string, string>>) {
    this.offers = offers;
    this.rename = rename;
  }

  /** An entry is a name, a file, or `file#name`, each perhaps with `*`. */
  match(entry: string): readonly Offer[] {
    const { file, name } = partsOf(entry);
    if (file === undefined) return this.named(entry, () => true);
    this.byFile ??= groupBy(this.offers, (offer) => [offer.file]);
    const { byFile } = this;
    const files = new Set([...byFile.keys()].filter(patternTest(file.replaceAll("\\", "/"))));
    if (files.size === 0) return this.named(entry, () => true);
    if (name !== undefined) return this.named(name, (offer) => files.has(offer.file));
    return [...files].flatMap((each) => byFile.get(each) ?? []).filter(({ kind }) => kind === "model");
  }

  /** The plainest entry that asks for this and nothing else. */
  entryFor(offer: Offer): string {
    const { names, file, node } = offer;
    const entries = [...names, ...(node.parent ? [] : [file]), ...names.map((name) => `${file}#${name}`)];
    return entries.find((entry) => this.match(entry).every((each) => each === offer)) ?? `${file}#${names[0]}`;
  }

  /** Those of `entries` that ask for nothing unwanted, and a new one for each offer that they miss. */
  entriesFor(wanted: ReadonlySet<Offer>, entries: readonly string[]): string[] {
    const kept = entries.filter((entry) => this.match(entry).every((each) => each.kind === "body" || wanted.has(each)));
    const covered = new Set(kept.flatMap((entry) => this.match(entry)));
    const missed = [...wanted].filter((each) => each.kind !== "body" && !covered.has(each));
    return [...kept, ...missed.map((each) => this.entryFor(each))];
  }

  private called(name: string): readonly Offer[] {
    this.byName ??= groupBy(this.offers, ({ names }) => names);
    return this.byName.get(name) ?? [];
  }

  /** A name is tried as spelt, and only then without regard to case and separators. */
  private named(entry: string, isInScope: (offer: Offer) => boolean, followsRenames = true): Offer[] {
    const isPattern = entry.includes("*");
    const isSpelt = patternTest(entry);
    const isLoose = patternTest(entry.split("*").map(nameKey).join("*"));
    const tests = [
      (name: string, isModel: boolean): boolean => isSpelt(name) || (isPattern && isModel && isSpelt(pascalCase(name))),
      (name: string): boolean => nameKey(entry) !== "" && isLoose(nameKey(name)),
    ];
    // `*song*` is not meant for every operation below /songs.
    const namesOf = ({ names, operation }: Offer): readonly string[] =>
      operation?.id !== undefined && !/[ /]/.test(entry) ? [operation.id] : names;
    for (const test of tests) {
      const pool = !isPattern && test === tests[0] ? this.called(entry) : this.offers;
      const found = pool.filter((offer) => namesOf(offer).some((name) => test(name, !offer.operation)));
      const oldNames = Object.keys(this.rename).filter((from) => followsRenames && test(this.rename[from] ?? "", true));
      const renamed = oldNames.flatMap((from) => this.named(from, ({ operation }) => !operation, false));
      const all = [...new Set([...found, ...renamed])].filter(isInScope);
      if (all.length > 0) return all;
    }
    return [];
  }
}

/** `*` stands for any text. */
function patternTest(pattern: string): (text: string) => boolean {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === undefined) return (text) => text === pattern;
  return (text) => {
    if (!text.startsWith(first)) return false;
    let at = first.length;
    for (const piece of rest) {
      if (!text.includes(piece, at)) return false;
      at = text.indexOf(piece, at) + piece.length;
    }
    return at <= text.length - last.length && text.endsWith(last);
  };
}
