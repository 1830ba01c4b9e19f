import { shorterTuples, type TypeLanguage } from "../json-types/language.ts";
import { literal, propertyKey } from "../json-types/text.ts";
import type { FlowSyntax } from "./syntax.ts";

/** A Flow that is not `isRecent` gets no type that it might lack. */
export function flowLanguage(syntax: FlowSyntax, isRecent: boolean): TypeLanguage {
  const { readonly, unknown, readonlyArray, readonlyObject, open, close } = syntax;
  const array = (item: readonly string[]): string => `${readonlyArray}<${item.join(" | ")}>`;
  return {
    readonly,
    unknown,
    extension: ".js",
    runtimeModule: "runtime.flow.js",
    // The same in both syntaxes, so that upgrading Flow renames nothing.
    reservedNames: ["Keys", "NoInfer", "NonNullable", "Readonly", "ReadonlyArray", "Values"],
    usedGlobals: ["Omit"],
    fileStem: (name) => `${name}Type`,
    typeNames: (name, kind) => (kind === "enum" ? [name, `${name}Type`] : [`${name}Type`]),
    enumAlias: (name) => `${name}Type`,
    array,
    tuple(tuple) {
      if (!isRecent) return array(tuple.members);
      // Babel 7 cannot parse the dots, and Flow reads them inside such a comment.
      const more = readonly === "+" ? " /*:: , ... */" : ", ...";
      const { positions, rest, members } = tuple;
      const whole = `${readonlyObject}<[${positions.join(", ")}${rest.length > 0 ? more : ""}]>`;
      const shorter = shorterTuples(tuple).map((each) => `${readonlyObject}<[${each.join(", ")}]>`);
      if (shorter.length === 0 && rest.length === 0) return whole;
      // Flow cannot compare two intersections that hold unions, so each length has its own.
      return [...shorter, whole].map((each) => `${each} & ${array(members)}`).join(" | ");
    },
    object: (members) => `${open} ${members.join(", ")} ${close}`,
    extended(model, members, optionalOverrides) {
      // After a spread, an optional property would add to the one before it, and not replace it.
      if (optionalOverrides.length > 0 && !isRecent) return model;
      const rest =
        optionalOverrides.length > 0 ? `Omit<${model}, ${optionalOverrides.map(literal).join(" | ")}>` : model;
      return `${readonlyObject}<${open} ...${rest}, ${members.join(", ")} ${close}>`;
    },
    lacking: (type, name) => `${readonlyObject}<${open} ...${type}, ${readonly}${propertyKey(name)}?: void ${close}>`,
    indexers: ({ alternatives }) => (alternatives.length > 0 ? [{ key: "string", alternatives }] : []),
  };
}
