import type { Move } from "../edits/apply/context.ts";
import type { Schemas } from "../edits/schema/schema-set.ts";
import type { Outcome } from "../model/diagnostics.ts";
import { pascalCase } from "../model/words.ts";
import { stemOf } from "../schema/files/documents.ts";
import type { Offer } from "../schema/picking/offers.ts";
import { pathOf } from "../schema/text/json-node.ts";
import { catalogOf, type Repicked, repick } from "./repick.ts";
import type { Workspace } from "./workspace.ts";

/**
 * Keeps the config true after edits: `include` follows a model that is renamed, and gains one that is new.
 * Gives nothing for a project with neither `include` nor `rename`.
 */
export function keepPicks(
  workspace: Workspace,
  schemas: Schemas,
  moves: readonly Move[],
): Outcome<Repicked> | undefined {
  const { include, rename } = workspace.project.config.settings;
  // That the config follows an edit is no cause for a warning.
  const options = { isQuiet: true, follow: (name: string): string => moves.reduce(movedName, name) };
  if (!include) return Object.keys(rename).length > 0 ? repick(workspace, schemas, undefined, options) : undefined;
  const [before, after] = [catalogOf(workspace, workspace.schemas).matcher, catalogOf(workspace, schemas).matcher];
  const steps = moves.map(({ from, to }) => [from, to].map(({ path, pointer }) => [path, ...pointer].map(String)));
  const addressOf = ({ node }: Offer): string[] => [node.source.path, ...pathOf(node).map(String)];
  const movedAddress = (offer: Offer): string =>
    steps
      .reduce((address, [from = [], to = []]) => {
        return from.every((key, at) => key === address[at]) ? [...to, ...address.slice(from.length)] : address;
      }, addressOf(offer))
      .join("\n");
  const picked = new Set(include.flatMap((entry) => before.match(entry)));
  const passedOver = new Set(before.offers.filter((offer) => !picked.has(offer)).map(movedAddress));
  const wanted = after.offers.filter((offer) => !passedOver.has(addressOf(offer).join("\n")));
  const entries = after.entriesFor(new Set([...wanted, ...include.flatMap((entry) => after.match(entry))]), include);
  return repick(workspace, schemas, entries, options);
}

/** What a type's name becomes when the model or the field that it is named after is renamed. */
function movedName(name: string, { from, to }: Move): string {
  const [before = "", after = ""] = [from, to].map(({ path, pointer }) => String(pointer.at(-1) ?? stemOf(path)));
  return name === before ? after : name.replace(pascalCase(before), () => pascalCase(after));
}
