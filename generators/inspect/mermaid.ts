import { spellSlot, spellType } from "../edits/compare/spell-type.ts";
import type { Declaration, Type } from "../model/graph.ts";
import { dependenciesOf, hostOf, isCollection, isDeclared } from "../model/queries.ts";
import { pascalCase } from "../model/words.ts";
import type { Overview } from "./overview.ts";

const ANNOTATIONS = { model: undefined, enum: "enumeration", union: "ADT", alias: "alias" };

/** A Mermaid class diagram of the project; or of one declaration, all that it needs, and those that use it directly. */
export function classDiagram(overview: Overview, focus?: Declaration): string {
  const needed = new Set(focus && [focus]);
  for (const each of needed) for (const used of dependenciesOf(each)) needed.add(used);
  const wanted = new Set([...Array.from(needed, hostOf), ...(focus ? overview.usersOf(focus) : [])]);
  const shown = new Set(overview.declarations.filter((each) => !focus || wanted.has(each)));
  const ids = idsOf(shown);
  const classes = [...shown].flatMap((declaration) => {
    const [id, name] = [ids.get(declaration), pascalCase(declaration.name)];
    const head = id === name ? `class ${id}` : `class ${id}["${escaped(name)}"]`;
    const annotation = ANNOTATIONS[declaration.kind];
    const body = [...(annotation ? [`<<${annotation}>>`] : []), ...membersOf(declaration)];
    return body.length > 0 ? [`${head} {`, ...body.map((line) => `  ${line}`), "}"] : head;
  });
  const arrows = [...shown].flatMap((declaration) =>
    arrowsFrom(declaration).flatMap(({ to, arrow, label }) => {
      const text = `${ids.get(declaration)} ${arrow} ${ids.get(to)}`;
      return shown.has(to) ? (label ? `${text} : ${escaped(label)}` : text) : [];
    }),
  );
  return `classDiagram\n${[...classes, ...new Set(arrows)].map((line) => `  ${line}\n`).join("")}`;
}

/** Mermaid's names are plain words, so any other name is only a label. */
function idsOf(declarations: Iterable<Declaration>): Map<Declaration, string> {
  return new Map(
    Array.from(declarations, (each, index) => {
      const name = pascalCase(each.name);
      return [each, /^[A-Z][A-Za-z0-9]*$/.test(name) ? name : `model_${index}`];
    }),
  );
}

function membersOf(declaration: Declaration): string[] {
  // Mermaid writes generics between tildes.
  const type = (text: string): string => text.split(/[<>]/).map(escaped).join("~");
  switch (declaration.kind) {
    case "model":
      return declaration.fields.map(
        (field) => `${escaped(field.key)}${field.required ? "" : "?"}: ${type(spellSlot(field))}`,
      );
    case "enum":
      return declaration.cases.map(({ name }) => escaped(name) || "#quot;#quot;");
    case "union":
      return declaration.variants.map((variant) => type(spellType(variant.type)));
    case "alias":
      return [type(spellSlot(declaration))];
  }
}

interface Arrow {
  readonly to: Declaration;
  readonly arrow: string;
  readonly label?: string | undefined;
}

function arrowsFrom(declaration: Declaration): Arrow[] {
  if (declaration.kind === "enum") return [];
  if (declaration.kind === "alias") return arrowsTo(declaration.type, "-->");
  if (declaration.kind === "union") return declaration.variants.flatMap(({ type }) => arrowsTo(type, "..>"));
  const { parent, fields, extras } = declaration;
  return [
    ...(parent ? [{ to: parent, arrow: "--|>" }] : []),
    ...fields.flatMap(({ key, type }) => arrowsTo(type, "-->", key)),
    ...(extras ? arrowsTo(extras.type, "-->", "other keys") : []),
  ];
}

function arrowsTo(whole: Type, arrow: string, label?: string): Arrow[] {
  const found = new Map([[whole, false]]);
  for (const [type, isMany] of found) {
    if (isCollection(type)) found.set(type.item.type, true);
    if (type.kind === "union" && type.owner) for (const variant of type.variants) found.set(variant.type, isMany);
  }
  return [...found].flatMap(([to, isMany]) =>
    isDeclared(to) ? { to, arrow: isMany ? `${arrow} "*"` : arrow, label } : [],
  );
}

/** Users' text as Mermaid's entity codes, wherever it could be taken for syntax. */
function escaped(text: string): string {
  const syntax = /[^\p{L}\p{N}\p{M}_ |.-]|^[-_]|(?<=direction) |_(?=_|$)/gu;
  return text.replace(syntax, (character) => `#${character.codePointAt(0)};`);
}
