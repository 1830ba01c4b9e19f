import { createRequire } from "node:module";
import type vm from "node:vm";
import ejs from "ejs";
import { type Diagnostic, error, messageOf, type Place, type SourceText } from "../model/diagnostics.ts";

/** EJS puts the line number, the lines around it and an empty line before the message. */
export function explainRenderError(source: SourceText, thrown: unknown): Diagnostic {
  const [, line = "1", message = messageOf(thrown)] = /^ejs:(\d+)\n.*?\n\n(.*)/s.exec(messageOf(thrown)) ?? [];
  return error(startOfLine(source, Number(line)), `template error: ${message}`);
}

/** EJS gives no line for these. */
export function explainCompileError(source: SourceText, thrown: unknown): Diagnostic {
  const unclosed = source.text.search(/<%(?!%)(?:(?!%>).)*?(?:<%|$)/s);
  if (unclosed >= 0) return error({ source, offset: unclosed }, "template error: this tag is never closed");
  const message = messageOf(thrown).replace(/ while compiling ejs.*/s, "");
  return error(startOfLine(source, lineOfSyntaxError(source.text)), `template error: ${message}`);
}

interface TemplateCompiler {
  source: string;
  generateSource(): void;
}

/** The statements that EJS makes of a template. */
export function javaScriptOf(text: string, options: ejs.Options): string {
  const { Template } = ejs as unknown as { Template: new (text: string, options: ejs.Options) => TemplateCompiler };
  const template = new Template(text, options);
  template.generateSource();
  return template.source;
}

/** Has V8 find the error in the JavaScript that EJS makes, in which each part notes its line in the template. */
function lineOfSyntaxError(text: string): number {
  const { Script }: typeof vm = createRequire(import.meta.filename)("node:vm");
  const source = javaScriptOf(text, { compileDebug: true });
  try {
    new Script(`(function () { "use strict"; ${source}\n})`, { filename: "template" });
  } catch (thrown) {
    const line = Number(/^template:(\d+)/.exec(thrown instanceof Error ? (thrown.stack ?? "") : "")?.[1]);
    const before = source.split("\n").slice(0, line - 1);
    return Number([...before.join("\n").matchAll(/__line = (\d+)/g)].at(-1)?.[1] ?? 1);
  }
  return 1;
}

function startOfLine(source: SourceText, line: number): Place {
  const lines = source.text.trimEnd().split("\n");
  const before = lines.slice(0, Math.min(line, lines.length) - 1);
  return { source, offset: before.reduce((length, each) => length + each.length + 1, 0) };
}
