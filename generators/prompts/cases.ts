import { type CaseSpec, type CaseValue, casesOf, type Edit } from "../edits/entry.ts";
import { readCases } from "../edits/schema/cases.ts";
import { partsOfKind } from "../edits/schema/shape.ts";
import { parseType } from "../model/parse-type.ts";
import type { Ask, Choice } from "./ask.ts";
import type { Editor } from "./editor.ts";
import { matching } from "./matching.ts";
import { type Action, runMenu } from "./menu.ts";

const HOW = "Separate cases with commas: new, sold. For integers: in_stock=1, sold_out=2.";

/** Reads `new, sold`, `"new" | "sold"` or `in_stock=1, sold_out=2`. A value in double quotes may hold anything. Else gives the problem. */
export function parseCases(text: string): CaseSpec[] | string {
  const parsed = parseType(text);
  if (parsed.ok && parsed.type.kind === "enum" && parsed.type.values && !parsed.type.nullable) {
    return casesOf(parsed.type.values);
  }
  const items = (text.match(/(?:"(?:[^"\\]|\\.)*"|[^,])+/g) ?? []).map((item) => item.trim()).filter(Boolean);
  const cases = items.map((item): CaseSpec => {
    const [, name, value = item] = /^([^"=]+?)\s*=\s*(.+)$/.exec(item) ?? [];
    return { value: parseValue(value), ...(name && { name }) };
  });
  const repeated = cases.find(({ value }, index) => cases.findIndex((each) => each.value === value) < index);
  if (repeated) return `Two cases have the value ${JSON.stringify(repeated.value)}.`;
  if (new Set(cases.map(({ value }) => typeof value)).size > 1) {
    return "Give every case an integer, or none. To keep a numeral as text, put it in double quotes.";
  }
  return cases.length > 0 ? cases : HOW;
}

function parseValue(text: string): CaseValue {
  if (/^-?(?:0|[1-9]\d*)$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  return /^".*"$/.test(text) ? text.slice(1, -1).replace(/\\(.)/g, "$1") : text;
}

export async function askNewCases(ask: Ask, check?: (cases: CaseSpec[]) => string | undefined): Promise<CaseSpec[]> {
  const answer = await ask.text("Cases (new, sold; or for integers low=1, high=2)", {
    check: (text) => {
      const cases = parseCases(text);
      return typeof cases === "string" ? cases : check?.(cases);
    },
  });
  const cases = parseCases(answer);
  return typeof cases === "string" ? [] : cases;
}

export function caseChoice({ name, value, description }: CaseSpec): Choice<CaseValue> {
  return { name: name === undefined ? String(value) || '""' : `${name} = ${value}`, value, detail: description };
}

export function askDefaultCase(ask: Ask, cases: readonly CaseSpec[], current?: unknown): Promise<CaseValue | null> {
  // Going back must not offer the answer for other cases.
  const topic = JSON.stringify(cases);
  const choices = [{ name: "No default", value: null }, ...cases.map(caseChoice)];
  return ask.menu<CaseValue | null>("Default, which unknown values also read as", choices, current as CaseValue, {
    topic,
  });
}

/** The cases of the enum in a field, or with no field of the edited schema. */
export function casesIn(editor: Editor, field?: string): CaseSpec[] {
  const [enumeration] = partsOfKind(editor.session.set, editor.shape(field), "enum");
  return enumeration ? readCases(enumeration.spot) : [];
}

export function editCases(editor: Editor, field?: string): Promise<void> {
  const { ask } = editor;
  const where = field === undefined ? {} : { field };
  const onCase = (act: (picked: CaseSpec) => Promise<unknown> | unknown): Action => {
    return async () => {
      const choices = casesIn(editor, field).map((each) => ({ ...caseChoice(each), value: each }));
      await act(await ask.search("Which case?", (term) => matching(choices, term)));
    };
  };
  const change = async (
    message: string,
    current: string | undefined,
    editFor: (answer: string) => Edit,
  ): Promise<void> => {
    const answer = await ask.text(message, { current, check: (text) => editor.problemWith(editFor(text)) });
    if (answer !== (current ?? "")) editor.edit("change a case", editFor(answer));
  };
  const additions = (cases: CaseSpec[]): Edit[] => cases.map((each) => ({ addCase: { ...where, ...each } }));
  const add: Action = async () => {
    const cases = await askNewCases(ask, (each) => editor.problemWith(...additions(each)));
    editor.edit("add cases", ...additions(cases));
  };
  const rename = onCase(({ value, name }) => {
    const current = typeof value === "string" ? value : name;
    return change(typeof value === "string" ? "New value" : "New name", current, (to) => ({
      renameCase: { ...where, from: value, to: to || (current ?? to) },
    }));
  });
  const remove = onCase(({ value }) =>
    editor.edit(`remove the case ${value}`, { removeCase: { ...where, case: value } }),
  );
  const part = (key: "name" | "description", message: string): Action =>
    onCase((each) =>
      change(message, each[key], (text) => ({ changeCase: { ...where, case: each.value, [key]: text || null } })),
    );
  const renumber = onCase(({ value }) =>
    change("New value", String(value), (text) => ({ changeCase: { ...where, case: value, value: parseValue(text) } })),
  );
  return runMenu(editor, () => {
    const cases = casesIn(editor, field);
    editor.session.say(`Cases: ${cases.map((each) => caseChoice(each).name).join(", ")}`);
    const isInteger = typeof cases[0]?.value === "number";
    return [
      `Cases of ${field ?? editor.title}`,
      [
        { name: "Add cases", value: add },
        { name: "Rename a case", value: rename },
        { name: "Remove a case", value: remove },
        isInteger
          ? { name: "Change a case's value", value: renumber }
          : { name: "Name a case in code", value: part("name", "Name in code") },
        { name: "Comment on a case", value: part("description", "Description") },
      ],
    ];
  });
}
