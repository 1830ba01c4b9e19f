import { groupBy } from "../group.ts";
import type { Unit } from "./catalog.ts";

/** Stems are filed under this many of their first characters. */
const START = 4;

/** Units by the words that their types' names start with. Two names can clash only if one stem starts the other. */
export class Stems {
  private readonly byUnit: ReadonlyMap<Unit, readonly string[]>;
  private readonly byStem: ReadonlyMap<string, Unit[]>;
  private readonly byStart: ReadonlyMap<string, string[]>;
  private readonly asked = new Set<string>();

  constructor(units: readonly Unit[], stemsOf: (unit: Unit) => readonly string[]) {
    this.byUnit = new Map(units.map((unit) => [unit, stemsOf(unit)]));
    this.byStem = groupBy(units, (unit) => this.of(unit));
    this.byStart = groupBy(this.byStem.keys(), (stem) => [stem.slice(0, START)]);
  }

  of(unit: Unit): readonly string[] {
    return this.byUnit.get(unit) ?? [];
  }

  /** The units with a stem that starts this one or starts with it; nothing the second time. */
  take(stem: string): Unit[] {
    if (this.asked.has(stem)) return [];
    this.asked.add(stem);
    const shorter = Array.from({ length: stem.length }, (_, end) => stem.slice(0, end));
    const alike = stem.length < START ? [...this.byStem.keys()] : (this.byStart.get(stem.slice(0, START)) ?? []);
    const related = [
      ...shorter.filter((start) => this.byStem.has(start) && goesOn(start, stem)),
      ...alike.filter((other) => other.startsWith(stem) && goesOn(stem, other)),
    ];
    return related.flatMap((each) => this.byStem.get(each) ?? []);
  }
}

/** `Model12` is nothing inside `Model1`. */
function goesOn(start: string, whole: string): boolean {
  return !/^\d\d$/.test(whole.slice(start.length - 1, start.length + 1));
}
