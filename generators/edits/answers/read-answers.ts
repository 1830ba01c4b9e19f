import { type Diagnostic, error, type Outcome, type SourceText } from "../../model/diagnostics.ts";
import type { JsonNode } from "../../schema/text/json-node.ts";
import { parseSource } from "../../schema/text/parse.ts";
import { parseYaml } from "../../schema/text/parse-yaml.ts";
import type { Entry, Locate } from "../entry.ts";
import { Draft } from "./draft.ts";

/** Where there are errors, `entries` are what could be understood, so that the mistakes in those can be found too. */
export interface Answers {
  readonly entries: readonly Entry[];
  readonly locate: Locate;
  readonly diagnostics: readonly Diagnostic[];
}

export function readAnswers(source: SourceText): Answers {
  const parsed = parseEither(source);
  if (!parsed.ok) return { entries: [], locate: () => source.path, diagnostics: parsed.diagnostics.map(withTypeHint) };
  const draft = new Draft(parsed.value);
  // A repeated key is a warning in a schema, but here it would drop an edit or a field.
  const repeats = parsed.diagnostics.map(
    (each): Diagnostic => ({ ...each, severity: "error", message: each.message.replace(/, and the last.*/, "") }),
  );
  if (draft.entries.length === 0) repeats.push(error(parsed.value, "the list has no entries"));
  while (draft.fix());
  const locate: Locate = (owner, key) => draft.placeOf(owner, key);
  return { entries: draft.entries as Entry[], locate, diagnostics: [...repeats, ...draft.diagnostics] };
}

/** With no extension to go by, what starts like JSON may be YAML in brackets: `{ name: pin }`. */
function parseEither(source: SourceText): Outcome<JsonNode> {
  const parsed = parseSource(source);
  const asYaml = parsed.ok || /\.(?:jsonc?|ya?ml)$/i.test(source.path) ? parsed : parseYaml(source);
  return asYaml.ok ? asYaml : parsed;
}

/** YAML has its own use for quotes and brackets, so some types and one-line fields need quotes around them. */
function withTypeHint(diagnostic: Diagnostic): Diagnostic {
  if (!/["'\]]\s*\||\w\)?\[\]/.test(diagnostic.excerpt ?? "")) return diagnostic;
  return { ...diagnostic, hint: `In YAML, put such a type in single quotes: 'string[]', '"new" | "sold"'.` };
}
