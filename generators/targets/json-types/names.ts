import type { Declaration } from "../../model/graph.ts";
import { ownerOf } from "../../model/queries.ts";
import { upperFirst } from "../../model/words.ts";
import { fitName, LONGEST_FILE_NAME } from "../common/file-names.ts";
import type { Hosts } from "../common/hosts.ts";
import { NamePool } from "../common/name-pool.ts";
import { hostName, ownedSuffix } from "../common/type-names.ts";
import type { Form, HasForm } from "./forms.ts";
import type { TypeLanguage } from "./language.ts";

export const RUNTIME_TYPES = { "date-time": "PlankDate", uri: "PlankURI" } as const;

const RUNTIME_ENDING = ".runtime";

export interface Exported {
  readonly name: string;
  /** Its file, without the extension. */
  readonly stem: string;
}

export interface ExportedType extends Exported {
  readonly declaration: Declaration;
  readonly form: Form;
  /** What functions are named after: the declaration's name, without the `Type` that a language may add. */
  readonly base: string;
  readonly alias?: string;
}

/** The types of one schema: its host first, and then what the host owns. */
export interface TypeModule {
  readonly host: Declaration;
  readonly stem: string;
  readonly exports: readonly ExportedType[];
  readonly requests: readonly ExportedType[];
  /** The file of its functions, and of the types that parsing gives. */
  readonly runtimeStem: string;
  readonly results: readonly ExportedType[];
}

export function reservedNames(language: TypeLanguage): string[] {
  return [...language.reservedNames, ...Object.values(RUNTIME_TYPES)];
}

/** Each file is a scope of its own, so a change to one schema cannot rename the types of another. */
export function nameModules(hosts: Hosts, language: TypeLanguage, prefix: string, hasForm: HasForm): TypeModule[] {
  const files = new NamePool([], { ignoreCase: true });
  const room = LONGEST_FILE_NAME - language.extension.length;
  return Array.from(hosts.owned, ([host, owned]) => {
    const base = files.claim(hostName(host, prefix), (name) => [language.fileStem(name)]);
    const stem = fitName(language.fileStem(base), room);
    const runtimeStem = fitName(base, room - RUNTIME_ENDING.length) + RUNTIME_ENDING;
    const scope = new NamePool(reservedNames(language));
    const claim = (wanted: string, { kind }: Declaration): string => {
      const choices = language.typeNames(wanted, kind);
      return scope.claim(choices.find((name) => !scope.has(name)) ?? choices[0]);
    };
    const bases = new Map<Declaration | undefined, string>([[host, base]]);
    for (const type of owned) bases.set(type, bases.get(ownerOf(type)) + ownedSuffix(type));

    const named = [host, ...owned].map((declaration): ExportedType => {
      const own = bases.get(declaration) ?? base;
      return { declaration, form: "declared", base: own, stem, name: claim(own, declaration), alias: undefined };
    });
    const exports = named.map((type): ExportedType => {
      const alias = type.declaration.kind === "enum" ? language.enumAlias?.(type.name) : undefined;
      return alias === undefined || scope.has(alias) ? type : { ...type, alias: scope.claim(alias) };
    });
    const inForm = (form: Form, stem: string): ExportedType[] =>
      named
        .filter(({ declaration }) => hasForm(declaration, form))
        .map((type) => ({ ...type, form, stem, name: claim(type.base + upperFirst(form), type.declaration) }));
    const requests = inForm("request", stem);
    const results = [...inForm("parsed", runtimeStem), ...inForm("lenient", runtimeStem)];
    return { host, stem, exports, requests, runtimeStem, results };
  });
}
