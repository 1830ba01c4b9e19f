import type { Edit, RuleSpec } from "../edits/entry.ts";
import { parseRule, RULES, type RuleName } from "../edits/rules/catalog.ts";
import { describeRuleSpec, holdersOf, homesOf, rulesAt, rulesFor, rulesOf } from "../edits/rules/read-rules.ts";
import type { Json } from "../model/graph.ts";
import type { Choice } from "./ask.ts";
import type { Editor } from "./editor.ts";
import { type Action, runMenu } from "./menu.ts";

/** The way to the rules of a field, or with no key of the schema itself. False where no rule applies. */
export function rulesChoice(editor: Editor, key?: string): Choice<Action> | false {
  const { set } = editor.session;
  const { outer } = editor.shape(key);
  const names = rulesFor(set, outer);
  const detail = describeRuleSpec(rulesOf(set, outer)).join(", ") || names.join(", ");
  return names.length > 0 && { name: "Rules…", detail, value: () => editRules(editor, key) };
}

function editRules(editor: Editor, key: string | undefined): Promise<void> {
  return runMenu(editor, () => {
    const { set } = editor.session;
    const shape = editor.shape(key);
    const choices = rulesFor(set, shape.outer).map((name) => {
      const stated = homesOf(set, shape, name).flatMap(holdersOf).map(rulesAt);
      const current = [rulesOf(set, shape.outer), ...stated].find((rules) => name in rules)?.[name];
      const detail = current === undefined ? RULES[name].label : `= ${JSON.stringify(current)}`;
      return { name, detail, value: () => askRule(editor, key, name, current) };
    });
    return [`Rules of ${key ?? editor.title}`, choices];
  });
}

async function askRule(
  editor: Editor,
  key: string | undefined,
  name: RuleName,
  now: RuleSpec[RuleName],
): Promise<void> {
  const { label, takes } = RULES[name];
  const editFor = (value: Json): Edit =>
    key === undefined ? { set: { [name]: value } } : { change: { name: key, [name]: value } };
  if (takes === "flag") {
    const usual = name === "additionalProperties";
    const answer = await editor.ask.yesOrNo(`${label}?`, now === undefined ? usual : now === true);
    editor.edit(`change the rules of ${key ?? editor.title}`, editFor(answer === usual ? null : answer));
    return;
  }
  const isText = takes === "text" || (name === "const" && editor.shape(key).kind === "string");
  const read = (text: string): ReturnType<typeof parseRule> => {
    if (text === "") return { ok: true, value: null };
    return isText && !/^".*"$/.test(text) ? { ok: true, value: text } : parseRule(name, text);
  };
  const check = (text: string): string | undefined => {
    const parsed = read(text);
    return parsed.ok ? editor.problemWith(editFor(parsed.value)) : `${parsed.problem}.`;
  };
  const current = isText && typeof now === "string" ? now : JSON.stringify(now);
  const parsed = read(await editor.ask.text(label, { current, check }));
  if (parsed.ok) editor.edit(`change the rules of ${key ?? editor.title}`, editFor(parsed.value));
}
