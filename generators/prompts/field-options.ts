import type { Json } from "../model/graph.ts";
import { askDefaultCase, casesIn } from "./cases.ts";
import type { Editor } from "./editor.ts";

export async function askDefault(editor: Editor, name: string): Promise<Json> {
  const { ask } = editor;
  const { kind } = editor.shape(name);
  const current = editor.field(name).default;
  const cases = kind === "enum" || kind === "reference" ? casesIn(editor, name) : [];
  if (cases.length > 0) return askDefaultCase(ask, cases, current);
  if (kind === "boolean") {
    const choices = [null, true, false].map((value) => ({ name: String(value ?? "No default"), value }));
    return ask.menu<Json>("Default", choices, current);
  }
  const isText = ["string", "uri", "date-time"].includes(kind);
  const shown = isText && typeof current === "string" && current !== "" ? current : JSON.stringify(current);
  const read = (answer: string): Json => {
    if (answer === shown) return current ?? null;
    try {
      return isText && !answer.startsWith('"') ? answer || null : JSON.parse(answer);
    } catch {
      return answer || null;
    }
  };
  const check = (answer: string): string | undefined => editor.problemWith({ change: { name, default: read(answer) } });
  return read(await ask.text(isText ? "Default" : "Default, as JSON", { current: shown, check }));
}

export function askMerge(editor: Editor, name: string): Promise<"combine" | "replace" | null> {
  const isCollection = "item" in editor.shape(name);
  const usual = { name: "As usual", value: null, detail: isCollection ? "the newer one wins" : "field by field" };
  const other = isCollection
    ? { name: "Combine", value: "combine" as const, detail: "append arrays, unite sets, overlay maps" }
    : { name: "Replace", value: "replace" as const, detail: "the newer model wins whole" };
  return editor.ask.menu("When two models are merged", [usual, other], editor.field(name).merge);
}
