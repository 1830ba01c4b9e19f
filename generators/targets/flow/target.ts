import { warning } from "../../model/diagnostics.ts";
import { JSON_TYPE_OPTIONS, typeFiles } from "../json-types/type-files.ts";
import type { PreparedTarget, Target, TargetFile } from "../target.ts";
import { flowLanguage } from "./language.ts";
import { suggestFlow } from "./suggest.ts";
import { chooseSyntax, flowMinor, OLDEST_TESTED } from "./syntax.ts";

export const flowTarget: Target = {
  name: "flow",
  aliases: ["js"],
  title: "Flow",
  isDefault: true,
  indent: 2,
  options: {
    syntax: {
      description: "Flow's spelling of read-only types; unset, it is legacy unless the project's Flow refuses that",
      type: ["modern", "legacy"],
    },
    ...JSON_TYPE_OPTIONS,
  },
  suggest: suggestFlow,
  prepare(graph, options, context): PreparedTarget {
    const minor = flowMinor(context);
    const syntax = chooseSyntax(options.syntax, minor);
    const isRecent = minor === undefined || minor >= OLDEST_TESTED;
    const language = flowLanguage(syntax, isRecent);
    const { files, namesOf } = typeFiles(graph, options, language, { variables: { syntax }, importExtension: ".js" });
    const runtime: TargetFile = {
      path: language.runtimeModule,
      template: "runtime",
      role: "runtime",
      view: () => ({}),
    };
    const message = `Flow 0.${minor} may refuse the types of the runtime, which is written for 0.${OLDEST_TESTED} and later`;
    const diagnostics = options.runtime && !isRecent ? [warning(undefined, message)] : [];
    return { files: [...files, runtime], diagnostics, namesOf };
  },
};
