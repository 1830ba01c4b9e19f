import path from "node:path";
import { parse } from "yaml";
import { readTree } from "../support/folders.ts";
import type { Project } from "./subject.ts";

/** Schemas, and what every target must make of some payloads. */
export interface Case {
  name: string;
  /** By file name, less `.json`. */
  schemas?: Record<string, object>;
  /** Or a file of `fixtures/reported/`. */
  file?: string;
  settings?: Project["settings"];
  trips: Expectation[];
}

/** Unless it says otherwise, a payload passes strict parsing, and both kinds of parsing write it back as it came. */
export interface Expectation {
  json: string;
  /** The model to parse it as; `Root` by default. */
  type?: string;
  writes?: string;
  /** Strict parsing refuses it, with an error that starts with this key path. */
  refused?: string | true;
  /** Either result is right for strict parsing, so it is not tried. */
  lenientOnly?: true;
  /** A required field is left with no value. */
  incomplete?: true;
  /** The class that each of these fields holds, or null if it holds no model. */
  holds?: Record<string, string | null>;
  /** A second payload. Merged into the first it gives `merged`, or else its own JSON. */
  other?: string;
  equal?: boolean;
  merged?: string;
  violations?: string[];
}

const FIXTURES = readTree(path.join(import.meta.dirname, "fixtures"));

export const WRITTEN_CASES: Case[] = Object.entries(FIXTURES)
  .filter(([name]) => name.startsWith("cases/"))
  .flatMap(([, text]) => parse(text));

export function schemasOf({ file, schemas }: Case): Project["schemas"] {
  if (file) return { [file]: FIXTURES[`reported/${file}`] };
  return Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [`${name}.json`, schema]));
}
