import type { SchemaSet } from "../edits/schema/schema-set.ts";
import type { Spot } from "../edits/text/spot.ts";
import { error, failure, isError, type Outcome, outcome } from "../model/diagnostics.ts";
import { didYouMean } from "../model/suggest.ts";
import { problemsBefore } from "../pipeline/revise.ts";
import type { Workspace } from "../pipeline/workspace.ts";

/** The models that a name from the command line may mean. With no name there is none, but the project must have some. */
export function findModels(workspace: Workspace, set: SchemaSet, name: string | undefined): Outcome<Spot[]> {
  const names = set.names();
  const found = name === undefined ? [] : set.find(name);
  if (names.length > 0 && (name === undefined || found.length > 0)) return outcome(found);
  // The model may be in a file that does not parse.
  const faults = problemsBefore(workspace).filter(isError);
  const problem =
    names.length === 0
      ? error(set.folder, "there are no models here", 'Make one with "modelwright new-model".')
      : error(undefined, `unknown model "${name}"`, didYouMean(name ?? "", names));
  return failure(...faults, problem);
}
