import { Imports, type ImportView } from "../imports.ts";
import { type TypeView, typeView } from "../module-view.ts";
import type { TypeModule } from "../names.ts";
import { known, type Runtime, type TypeContext } from "../type-context.ts";
import { CORE_STEM } from "./core-view.ts";
import { publicNames } from "./value-names.ts";
import { type ValueView, valueViews } from "./value-views.ts";

interface FunctionsView {
  readonly imports: readonly ImportView[];
  readonly valueImports: readonly ImportView[];
  /** Where the shared part is imported from. */
  readonly core: string;
  readonly types: readonly TypeView[];
  readonly values: readonly ValueView[];
}

/** The namespace of the shared part, and the type parameter of `match`. */
const FIXED_NAMES = ["core", "R"];

export function functionsView(module: TypeModule, context: TypeContext, runtime: Runtime): FunctionsView {
  const { exports, results, runtimeStem } = module;
  const shapes = exports.map(({ declaration }) => known(runtime.values.get(declaration), declaration).shape.name);
  const localNames = [...FIXED_NAMES, ...results.map(({ name }) => name), ...shapes, ...publicNames(module, runtime)];
  const imports = new Imports(runtimeStem, localNames, context.language, runtime.importExtension);
  const types = results.map((type) => typeView(type, context, imports));
  const values = exports.flatMap((type) => valueViews(type, context, runtime, imports));
  return {
    imports: imports.list(),
    valueImports: imports.list("value"),
    core: `./${CORE_STEM}${runtime.importExtension}`,
    types,
    values,
  };
}
