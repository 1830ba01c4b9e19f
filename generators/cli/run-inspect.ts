import { listed } from "../edits/compare/change.ts";
import { spellSlot } from "../edits/compare/spell-type.ts";
import { classDiagram } from "../inspect/mermaid.ts";
import { type NamesInTarget, Overview } from "../inspect/overview.ts";
import { detailsOf, type Summary, summarise } from "../inspect/summaries.ts";
import { andThen, hasErrors, isError, type Outcome, outcome } from "../model/diagnostics.ts";
import { allFields } from "../model/queries.ts";
import { lookupFor, openWorkspace } from "../pipeline/workspace.ts";
import { rootFor } from "../project/project.ts";
import { modelTable } from "../prompts/model-table.ts";
import { readSchemas } from "../schema/build-graph.ts";
import { EXIT, type ExitCode } from "./exit-codes.ts";
import type { Flags } from "./flags.ts";
import { isTerminal } from "./print.ts";
import { printDiagnostics } from "./print-diagnostics.ts";
import { createScreen } from "./screen.ts";
import { plural } from "./terminal.ts";

/** What a command has to say: as text, and as the members of its JSON. */
interface View {
  text(): string;
  json?(): object;
}

const screen = createScreen();

export function runList(flags: Flags): ExitCode {
  return inspect(flags, (overview) => {
    const models = overview.declarations.map((each) => summarise(each, overview.usersOf(each)));
    const rows = models.map((each) => [
      each.name,
      each.kind,
      contentsOf(each),
      each.usedBy.length > 0 ? listed(each.usedBy) : "",
    ]);
    const empty = 'There are no models yet. Make one with "modelwright new-model".\n';
    return outcome({
      json: () => ({ models }),
      text: () => (rows.length > 0 ? columns([["Name", "Kind", "Holds", "Used by"], ...rows]) : empty),
    });
  });
}

export function runShow(name: string, flags: Flags): ExitCode {
  return inspect(flags, (overview) =>
    andThen(overview.find(name), (declaration) => {
      const summary = summarise(declaration, overview.usersOf(declaration));
      const names = overview.namesOf(declaration);
      const json = (): object => {
        const byTarget = names.map(({ target, type, fields }) => [
          target,
          { type, fields: Object.fromEntries(fields) },
        ]);
        return { model: { ...summary, ...detailsOf(declaration), names: Object.fromEntries(byTarget) } };
      };
      const text = (): string => {
        const { set, spot } = overview.locate(declaration);
        const width = isTerminal("stdout") ? screen.width : Number.POSITIVE_INFINITY;
        const more = overview
          .conditionalFields(declaration, set, spot)
          .map((field) => `${field.key}: ${spellSlot(field)}`);
        // A Swagger 2 form has parameters, and no schema to make a table of.
        const isAll = declaration.kind === "model" && more.length > 0 && more.length === allFields(declaration).length;
        const table = isAll
          ? `  ${[declaration.name, ...more].map(screen.clean).join("\n    ")}\n`
          : modelTable(set, spot, declaration.name, { ...screen, width }) +
            (more.length > 0 ? `    In some cases also ${screen.clean(more.join(", "))}\n` : "");
        const users = summary.usedBy.length > 0 ? `Used by ${summary.usedBy.join(", ")}.` : "No other model uses it.";
        const footer = `  ${screen.clean(`In ${summary.path}. ${users}`)}\n`;
        return [table, ...(names.length > 0 ? [namesTable(summary, names)] : []), footer].join("\n");
      };
      return outcome({ json, text });
    }),
  );
}

export function runGraph(name: string | undefined, flags: Flags): ExitCode {
  return inspect(flags, (overview) =>
    andThen(name === undefined ? outcome(undefined) : overview.find(name), (focus) =>
      outcome({ text: () => classDiagram(overview, focus) }),
    ),
  );
}

/** A faulty schema is reported, and the rest is still shown. Warnings are for `generate` to give. */
function inspect(flags: Flags, look: (overview: Overview) => Outcome<View>): ExitCode {
  const opened = openWorkspace({ ...flags, dryRun: true });
  const reading = opened.ok ? readSchemas([...opened.value.schemas.values()], lookupFor(opened.value)) : undefined;
  const looked = opened.ok && reading ? look(new Overview(opened.value, reading.graph)) : undefined;
  const diagnostics = [opened, reading, looked].flatMap((each) => each?.diagnostics ?? []).filter(isError);
  const view = looked?.ok ? looked.value : undefined;
  const ok = !hasErrors(diagnostics);
  if (flags.json) {
    screen.print(`${JSON.stringify({ ok, ...view?.json?.(), diagnostics }, null, 2)}\n`);
  } else {
    printDiagnostics(diagnostics, { root: rootFor(flags) });
    screen.print(view?.text() ?? "");
  }
  return ok ? EXIT.done : EXIT.failed;
}

function contentsOf({ fields, cases, variants, type = "" }: Summary): string {
  if (fields) return plural(fields.length, "field");
  return cases ? plural(cases.length, "case") : variants ? plural(variants.length, "variant") : type;
}

function namesTable({ name, fields = [] }: Summary, names: readonly NamesInTarget[]): string {
  const keys = fields.filter((key) => names.some((each) => each.fields.has(key)));
  const rows = keys.map((key) => [`  ${key}`, ...names.map((each) => each.fields.get(key) ?? "")]);
  return columns([["", ...names.map(({ title }) => title)], [name, ...names.map(({ type }) => type)], ...rows], "  ");
}

/** The first row is the heading. */
function columns(rows: readonly (readonly string[])[], indent = ""): string {
  const cells = rows.map((row) => row.map(screen.clean));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  const lines = cells.map(
    (row) =>
      indent +
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd(),
  );
  return lines.map((line, index) => `${index === 0 ? screen.colors.bold(line) : line}\n`).join("");
}
