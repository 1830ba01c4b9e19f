import type { Declaration, Enum, Union } from "../../model/graph.ts";
import { nameKey } from "../../model/words.ts";
import { member, stringOf } from "../text/json-node.ts";
import type { Draft } from "../types/reading.ts";
import { candidateNames, type Entry, ownTitle, wordFor } from "./candidate-names.ts";

/** Hands out names, a tier at a time, so that no two are alike. */
export class Namer {
  /** With its owners' names in front, for an owned declaration. */
  readonly fullNames = new Map<Declaration | undefined, string>();
  private readonly shared: ReadonlySet<Declaration>;
  private readonly taken = new Set<string>();

  constructor(shared: ReadonlySet<Declaration>) {
    this.shared = shared;
  }

  nameAll(tier: readonly Entry[]): void {
    let unnamed = tier
      .filter((entry) => !this.adopt(entry))
      .map((entry) => ({ entry, names: candidateNames(entry, this.fullNames.get(entry.position.holder)), key: "" }));
    // Equal rivals all give way: otherwise a new schema could take over a name that code already uses for another type.
    for (let round = 0; unnamed.length > 0; round++) {
      const wanted = new Map<string, number>();
      for (const rival of unnamed) {
        rival.key = nameKey(rival.names[round] ?? "");
        wanted.set(rival.key, (wanted.get(rival.key) ?? 0) + 1);
      }
      unnamed = unnamed.filter(({ entry, names, key }) => {
        const name = names[round];
        if (name !== undefined && (wanted.get(key) !== 1 || this.taken.has(key))) return true;
        this.assign(entry, name ?? this.numbered(names[1] ?? "type"));
        return false;
      });
    }
  }

  /** An enum or ADT that only its holder uses is named by the targets, after that holder. */
  private adopt(entry: Entry): boolean {
    const { declaration, position } = entry;
    if (this.shared.has(declaration) || !position.holder) return false;
    const owned = declaration as Draft<Enum | Union>;
    owned.owner = position.holder;
    owned.name = position.keys.join("_") || wordFor(entry);
    this.fullNames.set(declaration, `${this.fullNames.get(position.holder)}_${owned.name}`);
    return true;
  }

  private numbered(name: string): string {
    let candidate = name;
    for (let number = 2; this.taken.has(nameKey(candidate)); number++) candidate = `${name}_${number}`;
    return candidate;
  }

  private assign(entry: Entry, name: string): void {
    const { declaration, node, position, body } = entry;
    this.taken.add(nameKey(name));
    this.fullNames.set(declaration, name);
    declaration.name = name;
    declaration.isRoot = !node.parent && !position.holder;
    if (declaration.kind !== "model" || declaration.typeIdentifier !== "") return;
    // This goes into payloads, so it keeps to the title whatever names the class.
    const key = !position.holder && !body && typeof node.key === "string" ? node.key : "";
    declaration.typeIdentifier = (ownTitle(entry) && stringOf(member(node, "title"))) || key || name;
  }
}
