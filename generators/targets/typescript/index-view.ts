import { NamePool } from "../common/name-pool.ts";
import { type ImportView, renamed } from "../json-types/imports.ts";
import { type Exported, RUNTIME_TYPES } from "../json-types/names.ts";
import { CORE_STEM } from "../json-types/runtime/core-view.ts";
import { publicNames } from "../json-types/runtime/value-names.ts";
import type { TypeContext } from "../json-types/type-context.ts";
import { TYPESCRIPT } from "./language.ts";

interface IndexView {
  readonly exports: readonly ImportView[];
  readonly valueExports: readonly ImportView[];
}

const CORE_TYPES = ["Result", "StandardSchema", "UnknownVariant", "Violation"];
const CORE_VALUES = ["isUnknownVariant", "toDate"];

/**
 * Where two files export one name, a file's own type keeps it before one that is written inside a field, and that
 * before a name that we derive from another.
 */
export function indexView({ modules, runtime }: TypeContext): IndexView {
  const plank = { names: Object.values(RUNTIME_TYPES), from: `./${TYPESCRIPT.runtimeModule}` };
  const scope = new NamePool(plank.names);
  const specifier = (name: string): string => renamed(name, scope.claim(name));
  const specifiers = (types: readonly Exported[]): string[] => types.map(({ name }) => specifier(name));
  const hosts = modules.map(({ exports }) => specifiers(exports.slice(0, 1)));
  const owned = modules.map(({ exports }) => specifiers(exports.slice(1)));
  const types = modules.map(({ stem, requests }, index) => ({
    names: [...(hosts[index] ?? []), ...(owned[index] ?? []), ...specifiers(requests)],
    from: `./${stem}.js`,
  }));
  if (!runtime) return { exports: [...types, plank], valueExports: [] };

  const from = (stem: string): string => `./${stem}${runtime.importExtension}`;
  const results = modules.map(({ runtimeStem, results }) => ({ names: specifiers(results), from: from(runtimeStem) }));
  const values = modules.map((module) => ({
    names: publicNames(module, runtime).map(specifier),
    from: from(module.runtimeStem),
  }));
  const core = (names: readonly string[]): ImportView => ({ names: names.map(specifier), from: from(CORE_STEM) });
  return {
    exports: [...types, plank, ...results.filter(({ names }) => names.length > 0), core(CORE_TYPES)],
    valueExports: [...values, core(CORE_VALUES)],
  };
}
