import { error, type Outcome, outcome } from "../../model/diagnostics.ts";
import { CallChecker, type DslClass } from "./dsl.ts";
import type { Call } from "./parse-ruby.ts";
import { readObjcClass } from "./shorthand-dsl.ts";
import { readModel, readVerbatim, VERBATIM_CALLS, type Verbatim } from "./value-dsl.ts";

const LOADERS = ["require", "require_relative"];

/** The classes of one file, in either DSL. */
export function readClasses(path: string, calls: readonly Call[]): Outcome<DslClass[]> {
  const checker = new CallChecker();
  const verbatim: Verbatim = {};
  const classes = calls.flatMap((call) => {
    if (call.name === "model") return readModel(checker, call) ?? [];
    if (call.name === "objc_class") return readObjcClass(checker, call) ?? [];
    if (LOADERS.includes(call.name)) checker.soleText(call);
    else if (!readVerbatim(checker, call, verbatim)) {
      checker.unknown("call", call.name, call.place, ["model", "objc_class", ...VERBATIM_CALLS, "require"]);
    }
    return [];
  });
  if (classes.length + checker.diagnostics.length === 0) {
    return outcome(
      [],
      [error(path, "there is no class here", 'Expected model "Name" do … end, or objc_class :Name do … end.')],
    );
  }
  return outcome(withVerbatim(classes, verbatim), checker.diagnostics);
}

/** The file's own text goes into its first class, whose header the others import: a C type can be defined only once. */
function withVerbatim(classes: readonly DslClass[], { headers, enums }: Verbatim): DslClass[] {
  const [first] = classes;
  const join = (...texts: (string | undefined)[]): string | undefined => texts.filter(Boolean).join("\n") || undefined;
  const onlyImports =
    !enums &&
    (headers ?? "").split("\n").every((line) => /^\s*(?:[#@](?:import|include|class|protocol\b.*;)|\/\/|$)/.test(line));
  return classes.map((each) => {
    const { options } = each;
    if (each === first || onlyImports) {
      return {
        ...each,
        options: { ...options, headers: join(headers, options.headers), enums: join(enums, options.enums) },
      };
    }
    return { ...each, options: { ...options, imports: [`${first?.name}.h`, ...(options.imports ?? [])] } };
  });
}
