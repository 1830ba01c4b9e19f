import { type Diagnostic, error, type Place } from "../../model/diagnostics.ts";
import type { ObjcFieldOptions, ObjcModelOptions } from "../../model/objc-options.ts";
import { didYouMean } from "../../model/suggest.ts";
import type { Argument, Call } from "./parse-ruby.ts";

/** A class as either DSL describes it, in Objective-C's terms. */
export interface DslClass {
  readonly name: string;
  readonly place: Place;
  readonly options: ObjcModelOptions;
  readonly properties: readonly DslProperty[];
}

export interface DslProperty {
  readonly name: string;
  readonly place: Place;
  readonly type: string;
  readonly options: Omit<ObjcFieldOptions, "name" | "type">;
}

/** Checks the calls of a DSL, and collects what is wrong with them. */
export class CallChecker {
  readonly diagnostics: Diagnostic[] = [];

  fail(place: Place, message: string, hint?: string): undefined {
    this.diagnostics.push(error(place, message, hint));
    return undefined;
  }

  unknown(what: string, name: string, place: Place, known: readonly string[]): undefined {
    return this.fail(
      place,
      `unknown ${what} "${name}"`,
      didYouMean(name, known) ?? `Here there are ${known.join(", ")}.`,
    );
  }

  text(argument: Argument | undefined, call: Call): string | undefined {
    if (argument?.kind === "string" || argument?.kind === "symbol") return argument.text.replaceAll("\r\n", "\n");
    return this.fail(argument?.place ?? call.place, `"${call.name}" needs a string or a symbol here`);
  }

  identifier(argument: Argument | undefined, call: Call): string | undefined {
    const text = this.text(argument, call);
    if (text === undefined || /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text)) return text;
    return this.fail(argument?.place ?? call.place, `"${text}" is not an Objective-C name`);
  }

  /** Refuses what the call has beyond `count` arguments and the parts that it `takes`. */
  limit(call: Call, count: number, takes?: "block" | "keywords"): void {
    const extra = call.arguments[count] ?? (takes === "keywords" ? undefined : call.keywords[0]?.name);
    if (extra) this.fail(extra.place, `"${call.name}" does not take this argument`);
    if (takes === "block" && !call.block) this.fail(call.place, `"${call.name}" needs a do … end block`);
    if (takes !== "block" && call.block) this.fail(call.place, `"${call.name}" does not take a block`);
  }

  soleText(call: Call): string | undefined {
    this.limit(call, 1);
    return this.text(call.arguments[0], call);
  }
}
