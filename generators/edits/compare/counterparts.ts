import type { Declaration, Field, Graph } from "../../model/graph.ts";
import { dependenciesOf, ownerOf } from "../../model/queries.ts";
import { nameKey } from "../../model/words.ts";
import { isNamed } from "../../schema/files/recognise.ts";
import type { Move } from "../apply/context.ts";
import { pairLookalikes } from "./lookalikes.ts";
import { addressAt, addressOf, nodeAt } from "./places.ts";

type Clue = (declaration: Declaration, isEarlier: boolean) => string | undefined;

/** Finds what a declaration or a field of the earlier graph has become. `moves` are the renames that are known. */
export class Counterparts {
  private readonly moves: readonly (readonly [from: string[], to: string[]])[];
  private readonly standalone: ReadonlySet<Declaration>;
  private readonly laterOf = new Map<Declaration, Declaration>();
  private readonly claimed = new Set<Declaration>();

  constructor(
    readonly before: Graph,
    readonly after: Graph,
    moves: readonly Move[] = [],
  ) {
    this.moves = moves.map(({ from, to }) => [addressOf(from.path, from.pointer), addressOf(to.path, to.pointer)]);
    this.standalone = new Set([before, after].flatMap(standaloneIn));
    const address: Clue = (each, isEarlier) => {
      const own = addressAt(each.place);
      return JSON.stringify([this.standsAlone(each) || each.kind, isEarlier ? this.follow(own) : own]);
    };
    const name: Clue = (each) => (this.standsAlone(each) ? nameKey(each.name) : undefined);
    const isMoved = ({ place }: Declaration): boolean =>
      String(this.follow(addressAt(place))) !== String(addressAt(place));
    // The surest clues come first.
    if (moves.length > 0)
      this.pair((each, isEarlier) => (!isEarlier || isMoved(each) ? address(each, isEarlier) : undefined));
    this.pair((each, isEarlier) => `${address(each, isEarlier)} ${name(each, isEarlier)}`);
    this.pair(name);
    this.pair(address);
    const [gone, added] = this.unpaired().map((side) => side.filter((each) => this.standsAlone(each)));
    for (const [earlier, later] of pairLookalikes(gone ?? [], added ?? [])) this.join(earlier, later);
  }

  /** Whether it has a name of its own, as a file or a definition has. Others belong to the field that holds them. */
  standsAlone(declaration: Declaration): boolean {
    return this.standalone.has(declaration);
  }

  of(earlier: Declaration): Declaration | undefined {
    return this.laterOf.get(earlier);
  }

  isNew(later: Declaration): boolean {
    return !this.claimed.has(later);
  }

  keyOf({ place, key }: Field): string {
    return (
      (this.moves.length > 0 && nodeAt(place, "keyOffset") && this.follow(addressAt(place, "keyOffset")).at(-1)) || key
    );
  }

  /** Pairs those still unpaired that alone, on each side, have some value of the clue. */
  private pair(clue: Clue): void {
    const byClue = (all: readonly Declaration[], isEarlier: boolean): Map<unknown, Declaration | undefined> => {
      const found = new Map<unknown, Declaration | undefined>();
      for (const each of all) {
        const key = clue(each, isEarlier);
        if (key !== undefined) found.set(key, found.has(key) ? undefined : each);
      }
      return found;
    };
    const [earliers, laters] = this.unpaired();
    const laterByClue = byClue(laters, false);
    for (const [key, earlier] of byClue(earliers, true)) {
      const later = laterByClue.get(key);
      if (earlier && later) this.join(earlier, later);
    }
  }

  private unpaired(): [earlier: Declaration[], later: Declaration[]] {
    return [
      this.before.declarations.filter((each) => !this.of(each)),
      this.after.declarations.filter((each) => this.isNew(each)),
    ];
  }

  private join(earlier: Declaration, later: Declaration): void {
    this.laterOf.set(earlier, later);
    this.claimed.add(later);
  }

  private follow(start: string[]): string[] {
    return this.moves.reduce((address, [from, to]) => {
      return from.every((key, index) => key === address[index]) ? [...to, ...address.slice(from.length)] : address;
    }, start);
  }
}

/** Files and definitions, and whatever nothing else holds, such as the body of an API's response. */
function standaloneIn({ declarations }: Graph): Declaration[] {
  const held = new Set<Declaration>(
    declarations.flatMap((each) => dependenciesOf(each).filter((used) => used !== each)),
  );
  return declarations.filter((each) => {
    if (each.isRoot || ownerOf(each)) return each.isRoot;
    const node = nodeAt(each.place);
    return !held.has(each) || (node?.parent !== undefined && isNamed(node));
  });
}
