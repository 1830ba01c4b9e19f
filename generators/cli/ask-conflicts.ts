import path from "node:path";
import { warning } from "../model/diagnostics.ts";
import { CONFLICT_REASONS, type FileChange, type FilePlan } from "../project/plan.ts";
import { Ask, type Choice, unlessBack } from "../prompts/ask.ts";
import { createScreen } from "./screen.ts";

type Decision = "replace" | "keep" | "replace-all" | "stop";

/** Shows each conflict and asks about it. Gives the plan with none left, or nothing if the user would rather stop. */
export async function askAboutConflicts(plan: FilePlan): Promise<FilePlan | undefined> {
  const screen = createScreen(plan.root);
  const groups = groupsOf(plan.changes).filter((group) => group.some(({ conflict }) => conflict));
  const kept = new Set<FileChange>();
  for (const [index, group] of groups.entries()) {
    const reasons: string[] = [];
    for (const change of group) {
      if (!change.conflict) continue;
      screen.print("\n");
      await screen.showDiff(change);
      reasons.push(`${change.path}: ${CONFLICT_REASONS[change.conflict]}.`);
    }
    const choices = choicesFor(group, groups.length - index - 1);
    const decision = (await unlessBack(() => new Ask(screen).menu(reasons.join(" "), choices))) ?? "stop";
    if (decision === "stop") return undefined;
    if (decision === "replace-all") break;
    if (decision === "keep") for (const change of group) kept.add(change);
  }
  const hint = 'Code that uses the change will not build. Move your edits elsewhere, and run "modelwright generate".';
  const behind = [...kept].filter(({ role }) => role === "generated");
  screen.report(behind.map((change) => warning(change.path, "this file was not changed, so it is out of date", hint)));
  const changes = plan.changes.filter((change) => !kept.has(change));
  return { ...plan, changes: changes.map((change) => ({ ...change, conflict: undefined })) };
}

/** A header and its implementation build only as a pair, so generated files of one name are decided together. */
function groupsOf(changes: readonly FileChange[]): FileChange[][] {
  const groups = new Map<string, FileChange[]>();
  for (const change of changes) {
    const key = change.role === "generated" ? change.path.replace(/\.[^./]*$/, ".*") : change.path;
    groups.set(key, [...(groups.get(key) ?? []), change]);
  }
  return [...groups.values()];
}

function choicesFor(group: readonly FileChange[], remaining: number): Choice<Decision>[] {
  const verb = group.some(({ after }) => after) ? "Overwrite" : "Delete";
  const names = group.map((change) => path.posix.basename(change.path)).join(" and ");
  const [object, state] = group.length === 1 ? ["it", "it is"] : [names, "they are"];
  const all = { name: `${verb} ${object}, and go ahead with the other ${remaining}`, value: "replace-all" } as const;
  return [
    { name: `Keep ${object} as ${state}`, value: "keep" },
    { name: `${verb} ${object}`, value: "replace" },
    ...(remaining > 0 ? [all] : []),
    { name: "Stop, and write nothing", value: "stop" },
  ];
}
